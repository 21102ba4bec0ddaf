"""Random but valid projects."""

from hypothesis import strategies as st

from retrofit_lca.model.project import Case, Scheme
from retrofit_lca.model.records import Item, LumpSum, Refrigerant, Service
from retrofit_lca.model.study import Method, Money, Study, Tariff
from retrofit_lca.model.words import MODULES
from support.projects import project_of

names = st.text(st.characters(codec="utf-8"), min_size=1, max_size=12)
amounts = st.floats(0.01, 1e5)
shares = st.floats(0, 1)


def maybe(strategy):
    return st.none() | strategy


items = st.builds(
    Item,
    name=names,
    entry=st.sampled_from(["eps", "xps", "rebar", "structural-timber", "concrete-c30"]),
    quantity=amounts,
    unit=st.sampled_from(["kg", "t", "m3"]),
    system=st.sampled_from(["envelope", "hvac"]),
    waste_share=maybe(shares),
    life_years=maybe(st.floats(3, 80)),
    remaining_years=maybe(st.floats(0, 40)),
    haul_km=maybe(st.floats(0, 900)),
    recovery_share=maybe(shares),
    upkeep_share=st.sampled_from([0, 0.01]),
    price=maybe(amounts),
)
lump_sums = st.builds(
    LumpSum,
    name=names,
    module=st.sampled_from(MODULES),
    energy_mj=maybe(amounts),
    carbon_kg=maybe(amounts),
    cost=maybe(amounts),
    repeats=st.sampled_from(["once", "yearly"]),
)
refrigerants = st.builds(
    Refrigerant, name=names, entry=st.just("r32"), charge_kg=st.floats(0, 50), life_years=maybe(st.floats(5, 30))
)
services = st.builds(
    Service, carrier=st.sampled_from(["natural-gas", "grid-germany"]), efficiency=st.floats(0.5, 5), load_kwh=amounts
)
methods = st.builds(
    Method,
    construction_share=maybe(st.just(0.05)),
    fuel_mix=st.just(()),
    **dict.fromkeys(
        ("operating_energy", "standing", "carbon", "replacements", "time_weighting", "declared_modules"), ...
    ),
)


def rows():
    return {
        name: st.lists(kind, max_size=most).map(tuple)
        for name, kind, most in (
            ("items", items, 4),
            ("lump_sums", lump_sums, 2),
            ("refrigerants", refrigerants, 1),
            ("services", services, 1),
        )
    }


@st.composite
def projects(draw):
    existing = draw(st.builds(Case, **rows()))
    ids = [record.id for record in existing.records()]
    removed = [
        {key: draw(st.sampled_from([0.25, 1.0])) for key in ids if draw(st.booleans())}
        for _ in range(draw(st.integers(1, 2)))
    ]
    schemes = tuple(
        draw(st.builds(Scheme, name=st.just(f"Scheme {n}"), removed=st.just(own), **rows()))
        for n, own in enumerate(removed)
    )
    study = Study(
        periods_years=tuple(draw(st.lists(st.sampled_from([1, 7.5, 20, 50, 100]), min_size=1, max_size=2))),
        method=draw(methods),
        haulage=draw(maybe(st.just("lorry"))),
    )
    money = draw(
        maybe(
            st.builds(
                Money,
                nominal_rate=st.floats(0, 0.1),
                tariffs=st.just((Tariff(carrier="natural-gas", price_per_kwh=0.1, escalation=0.02),)),
            )
        )
    )
    return project_of(name=draw(names), study=study, existing=existing, schemes=schemes, money=money)
