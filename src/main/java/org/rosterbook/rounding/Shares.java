package org.rosterbook.rounding;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Text;

/**
 * The paper's reservation scheme: each category's share, as a weight over the lowest common
 * denominator k. Categories keep the order given, which is for display and decides no result.
 */
public final class Shares {
  public static final Pattern CATEGORY_ID = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,19}");
  private static final Pattern PERCENT = Pattern.compile("[0-9]{1,3}(\\.[0-9]{1,9})? ?%");
  private static final Pattern RATIO = Pattern.compile("[0-9]{1,9}/[1-9][0-9]{0,8}");

  /** The central government's shares since January 2019. */
  public static final Shares CENTRAL = parse("UR=40.5%,SC=15%,ST=7.5%,OBC=27%,EWS=10%");

  private final List<String> categories;
  private final int[] weights;
  private final int denominator;

  /**
   * Takes a share for each category.
   *
   * @throws IllegalArgumentException worded for the user, unless these are valid shares
   */
  public Shares(List<String> categories, List<Fraction> shares) {
    checkCategories(categories);
    Fraction sum = Fraction.ZERO;
    BigInteger common = BigInteger.ONE;
    for (int category = 0; category < shares.size(); category++) {
      Fraction share = shares.get(category);
      require(
          share.signum() > 0, "a share above 0 (leave it out)", categories.get(category) + "=0");
      sum = sum.plus(share);
      common = common.multiply(share.denominator()).divide(common.gcd(share.denominator()));
    }
    require(sum.equals(Fraction.ONE), "shares that add up to 100%", spell(sum));
    require(
        common.compareTo(BigInteger.valueOf(Limits.DENOMINATOR)) <= 0,
        "a lowest common denominator of at most " + Limits.DENOMINATOR,
        common.toString());
    this.categories = List.copyOf(categories);
    this.denominator = common.intValueExact();
    Fraction k = Fraction.of(denominator);
    this.weights = shares.stream().mapToInt(s -> s.times(k).numerator().intValueExact()).toArray();
  }

  private Shares(List<String> categories, int[] totals) {
    this.categories = categories;
    this.weights = totals.clone();
    this.denominator = Arrays.stream(totals).sum();
  }

  /**
   * The same categories, each with its part of these totals; with no posts, these shares. The
   * result measures gaps and makes no roster, so a share may be 0 and k has no limit.
   */
  public Shares inProportionTo(int[] totals) {
    return Arrays.stream(totals).sum() == 0 ? this : new Shares(categories, totals);
  }

  /** Reads {@code UR=77.5%,SC=15%,ST=3/40}. */
  public static Shares parse(String typed) {
    List<String> categories = new ArrayList<>();
    List<Fraction> shares = new ArrayList<>();
    for (String part : typed.split(",", -1)) {
      String[] sides = part.split("=", -1);
      require(sides.length == 2, "CATEGORY=SHARE, as in SC=15%", Text.quote(part));
      categories.add(sides[0].strip());
      shares.add(parseShare(sides[1].strip()));
    }
    return new Shares(categories, shares);
  }

  /** Reads {@code 7.5%} or {@code 1/6}. */
  public static Fraction parseShare(String typed) {
    if (PERCENT.matcher(typed).matches()) {
      BigDecimal share = new BigDecimal(typed.replace("%", "").strip()).scaleByPowerOfTen(-2);
      return new Fraction(share.unscaledValue(), BigInteger.TEN.pow(share.scale()));
    }
    require(RATIO.matcher(typed).matches(), "a share such as 7.5% or 1/6", Text.quote(typed));
    String[] sides = typed.split("/", -1);
    return Fraction.of(Long.parseLong(sides[0]), Long.parseLong(sides[1]));
  }

  /** A share's one stored spelling: per cent where that is exact, else a ratio. */
  public static String spell(Fraction share) {
    return share.isDecimal() ? share.times(Fraction.of(100)) + "%" : share.toString();
  }

  public List<String> categories() {
    return categories;
  }

  public int size() {
    return weights.length;
  }

  /** The paper's k. */
  public int denominator() {
    return denominator;
  }

  /** The share times k. */
  public int weight(int category) {
    return weights[category];
  }

  public Fraction share(int category) {
    return entitlement(category, 1);
  }

  public Fraction entitlement(int category, long vacancies) {
    return Fraction.of(vacancies * weights[category], denominator);
  }

  /** Whether the counts from {@code offset} on are each less than one post from their due. */
  public boolean isWithinQuota(int[] counts, int offset, long vacancies) {
    for (int category = 0; category < weights.length; category++) {
      long scaled = (long) counts[offset + category] * denominator - vacancies * weights[category];
      if (Math.abs(scaled) >= denominator) {
        return false;
      }
    }
    return true;
  }

  /** The categories' indexes in order of their ids, which is the order that results depend on. */
  public int[] inIdOrder() {
    return IntStream.range(0, size())
        .boxed()
        .sorted(Comparator.comparing(categories::get))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Whether both give every category the same share, in whatever order. */
  public boolean sameAs(Shares other) {
    if (size() != other.size() || denominator != other.denominator) {
      return false;
    }
    for (int category = 0; category < size(); category++) {
      int theirs = other.categories.indexOf(categories.get(category));
      if (theirs < 0 || weights[category] != other.weights[theirs]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shares shares
        && categories.equals(shares.categories)
        && Arrays.equals(weights, shares.weights);
  }

  @Override
  public int hashCode() {
    return 31 * categories.hashCode() + Arrays.hashCode(weights);
  }

  @Override
  public String toString() {
    return IntStream.range(0, size())
        .mapToObj(category -> categories.get(category) + "=" + spell(share(category)))
        .collect(Collectors.joining(","));
  }

  private static void checkCategories(List<String> categories) {
    require(
        categories.size() >= 2 && categories.size() <= Limits.CATEGORIES,
        "2 to " + Limits.CATEGORIES + " categories",
        Integer.toString(categories.size()));
    Set<String> seen = new HashSet<>();
    for (String id : categories) {
      require(
          CATEGORY_ID.matcher(id).matches(),
          "a category id of up to 20 ASCII letters, digits, - and _, starting with a letter",
          Text.quote(id));
      require(seen.add(id.toLowerCase(Locale.ROOT)), "each category once", id + " twice");
    }
  }

  private static void require(boolean holds, String expected, String found) {
    if (!holds) {
      throw new IllegalArgumentException("expected " + expected + ", found " + found);
    }
  }
}
