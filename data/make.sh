#!/bin/sh
# Makes the examples' histories in a new folder, with Rosterbook's own commands.
# Usage: data/make.sh FOLDER
set -eu

data=$(CDPATH='' cd -- "$(dirname "$0")" && pwd)
out=${1:?usage: make.sh FOLDER}

rosterbook() {
  "${ROSTERBOOK:-$data/../rosterbook}" "$@"
}

# Real rounds of drand quicknet. src/test/resources/drand-quicknet.json gives their sources.
signature() {
  case $1 in
    1000) echo b44679b9a59af2ec876b1a6b1ad52ea9b1615fc3982b19576350f93447cb1125e342b73a8dd2bacbe47e4b6b63ed5e39 ;;
    657413) echo b713718a38ae728dfd477991af2822e08d2f305e47718cef9f7848ce4050e7be41076862b98fad56e91a6b85b89cd97b ;;
    9683710) echo b0a8b04e009cf72534321aca0f50048da596a3feec1172a0244d9a4a623a3123d0402da79854d4c705e94bc73224c342 ;;
    12040883) echo 929906c959032ab363c9f26570d215d66f5c06cb0c44fe508c12bb5839f04ec895bb6868e5b9ff13ab289bdb5266b394 ;;
    16777216) echo a38ae8fa3645078723fe002a4769499a9a267557f67ac7263113339718b6b0b78a5dd59a03321240b5b6554dffeac194 ;;
    31089008) echo 87b3b9c9f99cc1e7fc326e249538f33b84a1c4ef8bd85920a267af642b570bcd62bf70900a3862f742e574164b5f17f3 ;;
  esac
}

# The fictional university. Its one secret is fixed, so that the history can be made again.
rosterbook init "$out" --name "Udaharan University" --method balanced-lottery --demonstration
secret=$out/demonstration.secret
printf 'a demonstration' | sha256sum | cut -c1-64 | tr -d '\n' >"$secret"

# Its fictional witness. The key is new each time, and is thrown away, so nobody can sign with it again.
witness=$(mktemp -d)
trap 'rm -r "$witness"' EXIT
key=$(rosterbook witness-key "$witness/key" --name fictional-witness.example)

announce() {
  cycle=$1 date=$2
  shift 2
  rosterbook announce "$out" "$data/tables/$cycle.csv" --cycle "$cycle" --date "$date" \
    --names "$data/tables/names.csv" "$@"
  rosterbook witness "$out" --key "$witness/key" --keep "$witness/kept" \
    --origin udaharan.example/roster --time "$date 17:00 IST" >"$witness/checkpoint"
  rosterbook witnessed "$out" "$witness/checkpoint" --witness "$key"
}

draw() {
  round=$1
  shift
  rosterbook draw "$out" --drand-signature "$(signature "$round")" "$@"
}

announce 2023-A 2023-09-04 --drand-round 657413 \
  --commit "Teachers' Association=$(sha256sum <"$secret" | cut -c1-64)"
draw 657413 --reveal "Teachers' Association=$secret"
rm "$secret"
announce 2024-A 2024-07-15 --drand-round 9683710
draw 9683710
announce 2024-B 2024-10-04 --drand-round 12040883 \
  --public-source "Six ten-sided dice, rolled in the Senate Hall on 14 October 2024" --digits 6
draw 12040883 --public-value 830574
rosterbook department "$out" Botany --rename "Plant Sciences" --name-in "hi=पादप विज्ञान" \
  --date 2025-01-06 --reason "Renamed by the Academic Council"
announce 2025-A 2025-03-17 --drand-round 16777216
draw 16777216
announce 2026-A 2026-07-27 --drand-round 31089008
draw 31089008
announce 2026-B 2026-12-14 --drand-time "2027-01-15 11:00 IST"

# A second fictional university, which counts by the posts held and has no lottery.
namuna=$out/examples/namuna
tables=$data/examples/namuna/tables
rosterbook init "$namuna" --name "Namuna University" --method post-based --demonstration
rosterbook rules "$namuna" --date 2024-01-02 --cadre Professor --method balanced-roster \
  --roster central-14 --reason "The cadre has under 14 posts, so its categories take turns"

# A year's recruitment: YEAR CYCLE [OPTION]...
recruit() {
  year=$1 cycle=$2
  shift 2
  rosterbook announce "$namuna" "$tables/$cycle.csv" --cycle "$cycle" --date "$year-02-12" "$@"
  rosterbook outcome "$namuna" "$tables/outcome-$cycle.csv" --cycle "$cycle" --date "$year-09-30"
}

rosterbook staffing "$namuna" "$tables/staffing-2024.csv" --date 2024-01-15
recruit 2024 2024 --names "$tables/names.csv"
rosterbook staffing "$namuna" "$tables/staffing-2025.csv" --date 2025-01-15
rosterbook announce "$namuna" "$tables/2025-cancelled.csv" --cycle 2025 --date 2025-02-03
rosterbook cancel "$namuna" --cycle 2025 --date 2025-02-07 \
  --reason "Law has 2 vacancies for Assistant Professor, not 12"
recruit 2025 2025-R
rosterbook staffing "$namuna" "$tables/staffing-2026.csv" --date 2026-01-15
recruit 2026 2026
rosterbook staffing "$namuna" "$tables/staffing-2026-end.csv" --date 2026-11-30

# A real example's cycle: NAME CYCLE DATE SOURCE NOTE [OPTION]...
advertisement() {
  name=$1 cycle=$2 date=$3 source=$4 note=$5
  shift 5
  rosterbook announce "$out/examples/$name" "$data/examples/$name/tables/$cycle.csv" \
    --cycle "$cycle" --date "$date" --source "$source" --note "$note" "$@"
}

unofficial="This is not the institution's own record. The figures are model-transcribed from copies of its advertisements."

rosterbook init "$out/examples/jipmer-karaikal" --name "JIPMER Karaikal" --method as-published \
  --note "$unofficial"
advertisement jipmer-karaikal 2019 2019-03-04 \
  https://fr.scribd.com/document/405257312/Detailed-Advertisement-for-Faculty-Posts-of-Karaikal-0 \
  "Advertisement JIP/Admin.I/Karaikal/2019/01. One cell for ENT is inferred from the column totals."

rosterbook init "$out/examples/esic" --name "ESIC medical colleges" --method department-lottery \
  --demonstration \
  --note "A trial lottery on real vacancies. ESIC held no such draw, and these are not the categories that it advertised. $unofficial One advertisement is not a register, and nothing here shows a breach of law."
advertisement esic 2022 2022-07-01 \
  https://meghalayacareer.com/esic-recruitment-2022-assistant-professor-vacancy \
  "Department totals of the advertisement that closed in July 2022. The day given here is nominal." \
  --drand-round 1000
rosterbook draw "$out/examples/esic" --drand-signature "$(signature 1000)"
advertisement esic 2025 2025-07-01 https://fastjobexam.com/esic-recruitment-2025 \
  "Department totals of the advertisement of July 2025, which may repeat posts of 2022. The day given here is nominal."

rosterbook init "$out/examples/cu-jharkhand" --name "Central University of Jharkhand" \
  --method as-published --shares UR=77.5%,SC=15%,ST=7.5% \
  --note "The two advertisements overlap: that of 2018 repeats posts of 2017, some under new department names. The cumulative figures therefore count some posts twice, and a finding on them may come from that alone. $unofficial"
rosterbook rules "$out/examples/cu-jharkhand" --date 2017-02-11 --cadre "Assistant Professor" \
  --shares UR=50.5%,SC=15%,ST=7.5%,OBC=27% --reason "Before 2019 only this cadre had an OBC share"
advertisement cu-jharkhand 2017 2017-02-11 \
  https://ja.scribd.com/document/339400239/Notification-Central-University-of-Jharkhand-Teaching-Posts \
  "Advertisement CUJ/Advt./2016-17/17."
advertisement cu-jharkhand 2018 2018-01-31 \
  https://totalexams.com/viewnotification/17917/recruitment-the-post-of-professor-associate-assistant-in-central-university-jharkhand-cuj.html \
  "Advertisement CUJ/Advt./2017-18/14. It overlaps that of 2017: it repeats posts, some under new department names, which are kept as printed."

rosterbook init "$out/examples/iim-tiruchirappalli" --name "IIM Tiruchirappalli" \
  --method as-published \
  --note "This is not the institution's own record. The figures are model-transcribed from a press report of a right-to-information reply. One statement is not a register, and nothing here shows a breach of law."
rosterbook staffing "$out/examples/iim-tiruchirappalli" \
  "$data/examples/iim-tiruchirappalli/tables/2024.csv" --date 2024-08-29 \
  --source https://www.edexlive.com/campus/2024/Sep/18/iim-tiruchirapalli-rti-reveals-vacancy-of-48-reserved-faculty-positions-from-scstobcews-categories \
  --note "The date is that of the reply. The figures are for all faculty ranks together, though each rank is a cadre of its own. They do not say who was appointed by reservation."
