#!/bin/sh
# Feeds an installation with an invented network: last month, its close, and then on through the present.
set -eu

simulate() {
    # With delays of up to 30 days, corrections to the closed month keep arriving.
    gridsettle simulate --sites "${DEMO_SITES:-100}" --longest-delay 720 --start last-month "$@"
}

close() {
    # 3 means that a statement stays provisional.
    gridsettle close --allow-gaps --timeout 1800 "$@" || [ $? -eq 3 ]
}

# It refuses an installation with real sites, so the prices below reach none.
simulate --end this-month

# March 2026's prices with no end, so that the demo shows the same in any year.
book=$(mktemp)
gridsettle prices export 2026-03 | sed -e 's/^id: .*/id: demo/' -e 's/^last_month: .*/last_month: 2199-12/' > "$book"
gridsettle prices load "$book" --reason "The demo" --timeout 1800

# Whatever the day, last month is closed at once.
close --month "$(TZ=Europe/Prague date -d "$(TZ=Europe/Prague date +%Y-%m-15) -1 month" +%Y-%m)"
while sleep 86400; do close --due || true; done &
simulate --resume this-month --speed "${DEMO_SPEED:-3600}"
