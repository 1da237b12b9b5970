# After 60 days with no activity, GitHub turns off a workflow that has a schedule, for pushes too.
# This workflow has no schedule, so it stays on. The next push starts Publish again.
name: Wake

on:
  push:
    branches: [main]

permissions:
  actions: write

jobs:
  wake:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - name: Start Publish, if GitHub turned it off
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          state=$(gh api "repos/$GH_REPO/actions/workflows/pages.yml" --jq .state)
          if [ "$state" = disabled_inactivity ]; then
            gh workflow enable pages.yml
            gh workflow run pages.yml --ref main
            # GitHub mails a schedule's failures to whoever turned it on, and that is now a bot.
            # This run fails so that the person who pushed is told.
            echo "::error::Publish was off, and is running again. To get mail when it fails, choose Actions, Publish, Disable workflow, and then Enable workflow."
            exit 1
          fi
