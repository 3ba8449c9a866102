"""From a filled sheet to the result."""

from timberjoin.design.results import Check, Detail, Figure, Notice, ProductUsed, Result
from timberjoin.design.sheet import TOLERANCE, Sheet
from timberjoin.design.steps import StepWriter
from timberjoin.design.texts import title
from timberjoin.version import ENGINE_VERSION

# Beyond these the loads are more likely in the wrong unit than meant.
_PLAUSIBLE_UTILISATION = (0.005, 30.0)


def conclude(sheet: Sheet, detail: Detail) -> Result:
    sheet.holes = ()
    utilisation, governing = -1.0, ""
    for key, worst in sheet.checks.items():
        if worst[5] and worst[0] > utilisation:
            utilisation, governing = worst[0], key[0]
    if not _PLAUSIBLE_UTILISATION[0] <= utilisation <= _PLAUSIBLE_UTILISATION[1]:
        sheet.warn("implausible_load")
    holds = utilisation <= 1 + TOLERANCE and not sheet.failed_rules
    result = Result(
        verdict="pass" if holds else "fail",
        utilisation=utilisation,
        governing=governing,
        failed_rules=list(sheet.failed_rules),
        warnings=[Notice(key, " ".join(messages)) for key, messages in sheet.warnings.items()],
        catalogue_revision=sheet.catalogue.revision,
        engine_version=ENGINE_VERSION,
    )
    if detail != "summary":
        _add_details(result, sheet, StepWriter(sheet.cite) if detail == "steps" else None)
    return result


def _add_details(result: Result, sheet: Sheet, writer: StepWriter | None) -> None:
    checks = []
    for (check_id, holes), worst in sheet.checks.items():
        utilisation, demand, resistance, unit, clause, counted, load = worst
        scale = 1000.0 if unit == "kN" else 1.0
        clause = sheet.cite(clause)
        checks.append(
            Check(
                check_id,
                title(check_id, sheet.language),
                "info" if not counted else "pass" if utilisation <= 1 + TOLERANCE else "fail",
                utilisation,
                demand / scale,
                resistance / scale,
                unit,
                load,
                clause,
                holes,
                writer.of_check(demand, resistance, clause) if writer else (),
            )
        )
    result.checks = checks
    result.rules = list(sheet.rules.values())
    result.installation = sheet.installation
    result.products = [
        ProductUsed(product.id, product.approval, product.edition, product.evidence)
        for product in sheet.products.values()
    ]
    result.title = sheet.request.title
    result.factors = sheet.request.factors
    if sheet.figures:
        result.figures = [
            Figure(
                figure_id,
                title(figure_id, sheet.language),
                float(value),
                unit,
                sheet.cite(clause),
                writer.of_value(value, sheet.cite(clause)) if writer else (),
            )
            for figure_id, value, unit, clause in sheet.figures
        ]
