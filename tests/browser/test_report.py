from tests.report.samples import CATALOGUE, SAMPLES, decoded
from timberjoin.report import render_report


def test_in_an_html_report_no_formula_or_label_leaves_its_room(tab):
    overflowing = """async () => {
        await document.fonts.ready;
        const over = (one, room) =>
            one.getBoundingClientRect().right > room.getBoundingClientRect().right + 1;
        return [
            ...[...document.querySelectorAll("math")].filter(m => over(m, m.parentNode)),
            ...[...document.querySelectorAll("text")].filter(t => over(t, t.previousSibling)),
        ].map(each => each.textContent);
    }"""
    with tab.context.browser.new_page() as page:
        page.set_viewport_size({"width": 400, "height": 800})
        for name in ("notch-tapered-own-factors", "fastener-timber", "hole-rectangular-rods"):
            html = render_report(decoded(*SAMPLES[name]), CATALOGUE, "html", "de")
            page.set_content(html.decode())
            assert page.evaluate(overflowing) == []
            assert page.evaluate("document.documentElement.scrollWidth") == 400
