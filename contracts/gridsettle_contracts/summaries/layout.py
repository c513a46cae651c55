"""The headings of Parts 23 and 24 of 13/2025, without their footnote marks."""

WHEN = ("Datum", "Čas", "Časová zóna")

PART_23_SYSTEM = "EAN distribuční soustavy"
PART_23_SITES = (
    "EAN pro odběr elektřiny zákazníků, výrobců elektřiny nebo provozovatelů pro ukládání elektřiny, "
    "kteří dodali služby výkonové rovnováhy (SVR) v záporném směru"
)
PART_23_POWER = "Dodaný výkon SVR v záporném směru [kW]"

_EXEMPT_SITES = (
    "zákazníků, výrobců elektřiny nebo provozovatelů zařízení pro ukládání elektřiny, kteří nehradí cenu "
    "za rezervovanou kapacitu podle § 54a odst. 2 vyhlášky o Pravidlech trhu s elektřinou"
)
PART_24_SYSTEM = "EAN LDS"
PART_24_BOOKED = f"Souhrnná sjednaná rezervovaná kapacita {_EXEMPT_SITES} [kW]"
PART_24_BALANCING = (
    "Celkový výkon dodaných SVR v záporném směru poskytnutý zákazníky, výrobci elektřiny nebo provozovateli "
    "zařízení pro ukládání elektřiny podle bodu (4.32) cenového výměru [kW]"
)
PART_24_SITES = f"EAN pro odběr elektřiny {_EXEMPT_SITES}"
PART_24_TOTAL = "Souhrnný odebíraný výkon k odečtení při zúčtování [kW]"
PART_24_POWER = "Odebraný výkon [kW]"
