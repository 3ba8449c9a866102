"""The page's files."""


def test_the_page_allows_nothing_inline_and_nothing_from_elsewhere(client):
    answer = client.get("/?lang=de")
    assert answer.headers["content-type"] == "text/html; charset=utf-8"
    policy = answer.headers["content-security-policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


def test_a_file_is_sent_again_only_if_it_changed(client):
    answer = client.get("/web/main.js")
    assert answer.headers["content-type"] == "text/javascript; charset=utf-8"
    held = {"If-None-Match": answer.headers["etag"]}
    assert client.get("/web/main.js", headers=held).status_code == 304
    assert client.get("/web/header.js", headers=held).status_code == 200


def test_only_the_pages_own_files_are_served(client):
    assert client.get("/web/%2e%2e/version.py").status_code == 404
