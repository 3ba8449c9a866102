"""A design's result for a reader. It is plain JSON here, since a service may be a later one."""

from collections.abc import Sequence
from typing import Any

import msgspec

from timberjoin.cli.terminal import STYLES, Terminal
from timberjoin.design.results import Rule
from timberjoin.report.notation import hole_numbers, written
from timberjoin.report.rounding import rounded_limits

Json = dict[str, Any]


def show_result(out: Terminal, result: Json) -> None:
    checks, rules = result.get("checks", ()), result.get("rules", ())
    if all(entry.get("holes", [0]) == [0] for entry in (*checks, *rules)):
        checks, rules = ([entry | {"holes": ()} for entry in each] for each in (checks, rules))
    if title := result.get("title"):
        out.line(title, "bold")
        out.line()
    for entry in (*checks, *result.get("figures", ())):
        _steps(out, entry)
    _checks(out, checks)
    _rules(out, rules)
    for figure in result.get("figures", ()):
        out.line(f"{figure['title']}: {out.number(figure['value'], figure['unit'])}")
    for rule in rules:
        if rule.get("message"):
            out.line(f"{titled(out, rule)}: {rule['message']}", "red")
    show_verdict(out, result)


def show_verdict(out: Terminal, result: Json) -> None:
    for warning in result["warnings"]:
        out.line(out.say("warning", warning.get("message") or warning["id"]), "yellow")
    if own := {name: value for name, value in (result.get("factors") or {}).items() if value}:
        listed = "; ".join(f"{name} = {out.number(value)}" for name, value in own.items())
        out.line(out.say("own_factors", listed), "yellow")
    out.line(out.say("revision", result["catalogue_revision"]), "dim")
    titles = {check["id"]: check["title"] for check in result.get("checks", ())}
    verdict = out.say(
        "verdict",
        out.say(result["verdict"]).upper(),
        out.utilisation(result["utilisation"]),
        titles.get(result["governing"], result["governing"]),
    )
    if result["failed_rules"]:
        titles = {rule["id"]: rule["title"] for rule in result.get("rules", ())}
        failed = "; ".join(titles.get(rule, rule) for rule in result["failed_rules"])
        verdict += f". {out.say('failed_rules', failed)}"
    out.line(verdict, STYLES[result["verdict"]])


def titled(out: Terminal, entry: Json) -> str:
    where = f" ({out.say('hole', hole_numbers(entry['holes']))})" if entry.get("holes") else ""
    return f"{entry['title']}{where}"


def _checks(out: Terminal, checks: Sequence[Json]) -> None:
    numbered = any(check["load"] for check in checks)
    out.table(
        ("check", "load", "demand", "resistance", "utilisation", "result"),
        (
            (
                titled(out, check),
                str(check["load"] + 1) if numbered else "",
                out.number(check["demand"], check["unit"]),
                out.number(check["resistance"], check["unit"]),
                out.utilisation(check["utilisation"]),
                out.status(check["status"]),
            )
            for check in checks
        ),
    )


def _rules(out: Terminal, rules: Sequence[Json]) -> None:
    def figures(rule: Json) -> list[str]:
        return [
            "" if number is None else f"{written(number, out.language)} {rule['unit']}".strip()
            for number in rounded_limits(msgspec.convert(rule, Rule))
        ]

    out.table(
        ("rule", "actual", "min", "max", "result"),
        ((titled(out, rule), *figures(rule), out.status(rule["status"])) for rule in rules),
    )


def _steps(out: Terminal, entry: Json) -> None:
    if not entry.get("steps"):
        return
    out.line(f"{titled(out, entry)}: {entry['clause']}", "bold")
    for step in entry["steps"]:
        result = out.number(step["result"], step["unit"])
        out.row(f"  {step['symbol']} = {step['formula']} = {result}")
        values = (f"{name} = {out.number(value)}" for name, value in step["values"].items())
        out.row(f"      {'; '.join([*values, step['clause']])}", "dim")
    out.line()
