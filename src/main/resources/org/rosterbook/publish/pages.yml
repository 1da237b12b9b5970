name: Publish

on:
  push:
    branches: [main]
  schedule:
    - cron: "41 * * * *"
  workflow_dispatch:
    inputs:
      publish_only:
        description: Publish what is recorded, without drawing or collecting
        type: boolean
        default: false

permissions: {}

concurrency: pages

jobs:
  record:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
      pages: read
    outputs:
      commit: ${{ steps.keep.outputs.commit }}
      next: ${{ steps.keep.outputs.next }}
      site: ${{ steps.build.outputs.digest }}
      collected: ${{ steps.collect.outcome }}
      drawn: ${{ steps.draw.outcome }}
    steps:
      # A run that had to wait starts from what the run before it recorded.
      - uses: actions/checkout@v7
        with:
          ref: main
          fetch-depth: 0
      - uses: actions/setup-java@v6
        id: java
        with:
          distribution: temurin
          java-version: 17
      # What the launcher keeps, to start faster.
      - uses: actions/cache@v6
        with:
          path: ~/.cache/rosterbook
          key: rosterbook-${{ steps.java.outputs.version }}-${{ hashFiles('tools/*') }}
      # After a force push the earlier commit is missing, which also stops the run.
      - name: Verify that the history only grew
        env:
          BEFORE: ${{ github.event.before }}
        run: sh tools/rosterbook verify . --against-git "${BEFORE:-HEAD}"
      # A witness or a relay that is down holds nothing else back. The last job reports it.
      - name: Collect the witnesses' cosignatures
        id: collect
        if: github.event.inputs.publish_only != 'true'
        continue-on-error: true
        run: sh tools/rosterbook witnessed . --collect
      - name: Draw, if the round is out
        id: draw
        if: github.event.inputs.publish_only != 'true'
        continue-on-error: true
        env:
          DRAND_RELAY: ${{ vars.DRAND_RELAY }}
        run: sh tools/rosterbook draw . --drand-fetch --if-due ${DRAND_RELAY:+--drand-relay "$DRAND_RELAY"}
      # A scheduled run publishes only a commit that is not yet published. Pages names a deployment
      # by the commit that started the run, and may drop a second one of that name in silence.
      # So a newer commit is handed over to a run of its own.
      - name: Commit and verify what is new
        id: keep
        env:
          EVENT: ${{ github.event_name }}
        run: |
          git add --all
          if ! git diff --cached --quiet; then
            git -c user.name=Rosterbook -c user.email=rosterbook@invalid commit --quiet -m "Record the draw or cosignatures that arrived"
            sh tools/rosterbook verify . --against-git HEAD^
            git push origin HEAD:main
          fi
          commit=$(git rev-parse HEAD)
          published=$(git rev-parse --quiet --verify origin/rosterbook-published || true)
          echo "commit=$commit" >>"$GITHUB_OUTPUT"
          if [ "$EVENT" = schedule ] && [ "$commit" = "$published" ]; then
            echo "next=nothing" >>"$GITHUB_OUTPUT"
          elif [ "$commit" = "$GITHUB_SHA" ]; then
            echo "next=deploy" >>"$GITHUB_OUTPUT"
          else
            echo "next=handover" >>"$GITHUB_OUTPUT"
          fi
      - uses: actions/configure-pages@v6
        id: pages
        if: steps.keep.outputs.next == 'deploy'
      - name: Build the site
        id: build
        if: steps.keep.outputs.next == 'deploy'
        env:
          BASE_URL: ${{ steps.pages.outputs.base_url }}
        run: |
          sh tools/rosterbook build . --out public --base-url "$BASE_URL"
          echo "digest=$(cat public/data/{history,manifest}.json | sha256sum)" >>"$GITHUB_OUTPUT"
      - uses: actions/upload-pages-artifact@v5
        if: steps.keep.outputs.next == 'deploy'
        with:
          path: public

  # The new run records nothing, so that it never has to hand over in its turn.
  handover:
    needs: record
    if: needs.record.outputs.next == 'handover'
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      actions: write
    steps:
      - name: Start a run of the new commit
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: gh workflow run pages.yml --ref main --field publish_only=true

  deploy:
    needs: record
    if: needs.record.outputs.next == 'deploy'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/deploy-pages@v5
        id: deployment
      # A deployment can report success and never be served. Caches keep a file for ten minutes.
      - name: Wait until the live site has this history and this list of files
        env:
          SITE: ${{ steps.deployment.outputs.page_url }}
          BUILT: ${{ needs.record.outputs.site }}
        run: |
          for _ in {1..24}; do
            live=$(curl --silent --show-error --fail --location --max-time 15 "${SITE%/}"/data/{history,manifest}.json | sha256sum)
            if [ "$live" = "$BUILT" ]; then
              exit 0
            fi
            sleep 30
          done
          echo "::error::$SITE does not show the new record, so it does not count as published. The next run tries again. If that run fails here too, push any new commit."
          exit 1
      - uses: actions/checkout@v7
        with:
          ref: ${{ needs.record.outputs.commit }}
          fetch-depth: 0
      # Every later history must extend the history on this branch.
      - name: Mark the commit as published
        run: git push --force origin HEAD:refs/heads/rosterbook-published

  report:
    needs: record
    if: needs.record.outputs.drawn == 'failure' || needs.record.outputs.collected == 'failure'
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - name: Fail, so that somebody is told
        run: |
          echo "::error::A draw or a witness's cosignatures could not be recorded. The job 'record' says why. The next run tries again."
          exit 1
