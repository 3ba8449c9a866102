"""The page against the service's types. A text missing in either language is a console error."""

import re
from pathlib import Path
from typing import get_args

from msgspec import inspect
from playwright.sync_api import expect

import timberjoin
from tests.browser.pages import expect_verdict, field, go_to, press
from timberjoin.design.designs import DESIGNS
from timberjoin.selection.results import Cause
from timberjoin.selection.selections import SELECTIONS
from timberjoin_catalogue.approvals import Approval
from timberjoin_catalogue.changes import Origin
from timberjoin_catalogue.products import Product

WEB = Path(timberjoin.__file__).parent / "web"
SIZED = ("plates.", "fasteners.", "clamping.")

# Ticks every box, fills every list and tries every variant. Gives each control with its choices.
EXPLORE = """(place) => {
    const found = new Set();
    const tried = new Set();
    const all = (selector) => [...document.querySelectorAll(`${place} .request ${selector}`)];
    const once = (key) => !tried.has(key) && tried.add(key);
    const choose = (name, value) => {
        const [select] = all(`[name="${name}"]`);
        select.value = value;
        select.dispatchEvent(new Event("change"));
    };
    const explore = () => {
        for (let box; (box = all("legend input:not(:checked)")[0]); ) box.click();
        for (const list of all(".list:not(:has(.item)) > .add")) list.click();
        for (const control of all("[name]")) {
            const path = control.name.replace(/\\[\\d+\\]/g, "");
            if (!control.labels[0]?.textContent.trim()) console.error(`No label: ${path}`);
            found.add(path);
            for (const { value } of control.options ?? [control]) found.add(`${path}=${value}`);
        }
        for (const { name, options } of all("select")) {
            const own = [...options].filter(({ value }) => value === " own");
            for (const { value } of /\\.(type|shape)$/.test(name) ? options : own) {
                if (!value || !once(`${name}=${value}`)) continue;
                const [before] = all(`[name="${name}"]`).map((select) => select.value);
                choose(name, value);
                explore();
                choose(name, before);
            }
        }
    };
    explore();
    return [...found];
}"""


def inputs(info, path=""):
    """Each field as `path`, and each of its choices as `path=value`."""
    match info:
        case inspect.Metadata():
            yield from inputs(info.type, path)
        case inspect.UnionType():
            for member in info.types:
                yield from inputs(member, path)
        case inspect.VarTupleType():
            yield from inputs(info.item_type, path)
        case inspect.StructType():
            prefix = f"{path}." if path else ""
            if info.tag_field:
                yield from (prefix + info.tag_field, f"{prefix}{info.tag_field}={info.tag}")
            for each in info.fields:
                yield from inputs(each.type, prefix + each.name)
        case inspect.LiteralType():
            yield from (path, *(f"{path}={value}" for value in info.values))
        case inspect.NoneType():
            pass
        case _:
            yield path


def inputs_of(type_):
    return set(inputs(inspect.type_info(type_)))


def test_every_request_field_and_choice_has_a_labelled_control(page, provoked):
    provoked.update([400, 422])
    for name, design in DESIGNS.items():
        go_to(page, name)
        wanted = inputs_of(design.request_type)
        if name in SELECTIONS:
            press(page, "Size the joint" if name == "tension-joint" else "Find products")
            given = {path for path in wanted if not path.startswith(SIZED)}
            options = inputs_of(SELECTIONS[name].request_type) - given
            if name == "tension-joint":  # No maker is on offer: its parts are all standard.
                options.remove("options.manufacturers")
            assert options - set(page.evaluate(EXPLORE, "dialog")) == set()
            page.keyboard.press("Escape")
        assert wanted - set(page.evaluate(EXPLORE, "main")) == set()


def test_every_product_field_and_every_word_is_translated(page):
    expect_verdict(page, "pass")
    sources = "".join(file.read_text(encoding="utf-8") for file in WEB.rglob("*.js"))
    words = re.findall(r'\bt\("([\w.-]+)"', sources)
    words += [f"cause.{cause}" for cause in get_args(Cause)]
    words += [f"origin.{origin}" for origin in get_args(Origin)]
    fields = sorted(inputs_of(Product) | inputs_of(Approval))
    untranslated = page.evaluate(
        """async ([words, fields]) => {
            const { t } = await import("./web/common/language.js");
            const { WORDS } = await import("./web/texts/words.js");
            const { fieldLabel, valueLabel } = await import("./web/catalogue/values.js");
            for (const word of [...words, ...Object.keys(WORDS)]) t(word);
            return fields.map((field) => field.split("=")).filter(([name, value]) =>
                value ? isNaN(value) && valueLabel(name, value) === value
                      : fieldLabel(name)[0] === name);
        }""",
        [words, fields],
    )
    assert untranslated == []


def test_a_code_without_a_label_is_offered_by_its_id(visit, server):
    document = server.client.get("/openapi.json").text
    assert '"ONORM-2010"' in document
    page = visit("about:blank")
    later = document.replace('"ONORM-2010"', '"XX-2030"')
    page.route("**/openapi.json", lambda route: route.fulfill(body=later))
    page.goto(f"{server.url}/")
    expect(field(page, "code").locator("option").last).to_have_text("XX-2030")
