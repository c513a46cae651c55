#!/bin/sh
# Feeds an installation with an invented network: last month, its close, and then on through the present.
set -eu

simulate() {
    # With delays of up to 30 days, corrections to the closed month keep arriving.
    gridsettle simulate --sites "${DEMO_SITES:-100}" --longest-delay 720 --start last-month "$@"
}

close_due() {
    # 3 means that a statement stays provisional, as all do in a month without binding prices.
    gridsettle close --due --allow-gaps --indicative --timeout 1800 || [ $? -eq 3 ]
}

simulate --end this-month
close_due
while sleep 86400; do close_due || true; done &
simulate --resume this-month --speed "${DEMO_SPEED:-3600}"
