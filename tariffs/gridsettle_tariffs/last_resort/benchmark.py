"""(20): how the regulator sets the two maximum prices from suppliers' dynamic products."""

from collections.abc import Callable
from decimal import Decimal

from pydantic import Field

from gridsettle_contracts.errors import Refusal
from gridsettle_contracts.values import Model, Number, Quantity
from gridsettle_tariffs.billing.money import to_czk
from gridsettle_tariffs.last_resort.book import LastResortBook


class Product(Model):
    standing_czk_per_month: Quantity
    surcharge_czk_per_mwh: Quantity


class Supplier(Model):
    name: str = ""
    supply_points: int = Field(gt=0, le=10**9)
    """In September of the year before."""
    products: tuple[Product, ...] = Field(min_length=1)


class Benchmark(Model):
    suppliers: tuple[Supplier, ...] = Field(min_length=1)
    imbalance_cost_czk_per_mwh: Number
    """The system's extra cost of imbalance, from September two years before to August of the year before."""

    def mean(self, price_of: Callable[[Product], Decimal]) -> Decimal:
        """Each supplier's plain mean over its products, weighted by its supply points."""
        weighted = sum(
            sum(map(price_of, supplier.products), Decimal(0)) * supplier.supply_points / len(supplier.products)
            for supplier in self.suppliers
        )
        return weighted / Decimal(sum(supplier.supply_points for supplier in self.suppliers))


def max_standing_price(benchmark: Benchmark) -> Decimal:
    """(20) C_DPIfs, in Kč a month."""
    return to_czk(benchmark.mean(lambda product: product.standing_czk_per_month))


def max_surcharge(benchmark: Benchmark, book: LastResortBook) -> Decimal:
    """(20) C_DPIvsOR = C_DPIvsORbm + C_DPIvsORo + C_DPIvsORkr, in Kč/MWh."""
    if book.imbalance_multiple is None or book.credit_risk_czk_per_mwh is None:
        raise Refusal(f"benchmark: the price book {book.id} lacks the constants of Part 20. Leave the key out.")
    market = benchmark.mean(lambda product: product.surcharge_czk_per_mwh)
    imbalance = book.imbalance_multiple.value * benchmark.imbalance_cost_czk_per_mwh
    return to_czk(market + imbalance + book.credit_risk_czk_per_mwh.value)
