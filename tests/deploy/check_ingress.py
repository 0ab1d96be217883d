"""Traffic through the nginx configuration of docs/deployment.md. `make ingress` runs it; `make test` does not."""

import base64
import gzip
import hashlib
import http.client
import json
import os
import re
import shutil
import socket
import ssl
import subprocess
from contextlib import closing, suppress
from typing import NamedTuple

import pytest
import schemathesis
from playwright.sync_api import sync_playwright

from tests.support.api import PIPE, close, expand, needs
from tests.support.server import GRADELINE, ROOT, Server, free_port, send, wait_for

pytestmark = needs("nginx", "openssl", "chromium")
PREFIX = "/gradeline"
USER, PASSWORD = "engineer", "only for this test"
SIGNED_IN = {"Authorization": "Basic " + base64.b64encode(f"{USER}:{PASSWORD}".encode()).decode()}
GZIP = {"Content-Encoding": "gzip"}
# The pipe is a worked case.
GOOD, LOSS = json.dumps(expand(PIPE)).encode(), close(8.671402205432045, 1e-6)
# All that Debian's own nginx.conf would supply, moved into the test's folder.
AROUND = """
daemon off; master_process off; pid nginx.pid; events {}
http {
    access_log off;
    client_body_temp_path body; proxy_temp_path proxy;
    fastcgi_temp_path fastcgi; uwsgi_temp_path uwsgi; scgi_temp_path scgi;
    %s
}
"""


class Ingress(NamedTuple):
    port: int
    certificate: str
    service: Server

    @property
    def url(self):
        return f"https://127.0.0.1:{self.port}{PREFIX}"

    def request(self, method, path, body=None, headers=None, credentials=SIGNED_IN):
        context = ssl.create_default_context(cafile=self.certificate)
        with closing(http.client.HTTPSConnection("127.0.0.1", self.port, timeout=120, context=context)) as connection:
            return send(connection, method, PREFIX + path, body, credentials | (headers or {}))


def documented(changes):
    (text,) = re.findall(r"```nginx\n(.*?)```", (ROOT / "docs/deployment.md").read_text(), re.DOTALL)
    for before, after in changes.items():
        assert before in text
        text = text.replace(before, after)
    return text


def listens(port):
    with suppress(ConnectionRefusedError), socket.create_connection(("127.0.0.1", port)):
        return True


@pytest.fixture(scope="module", params=["stripped", "SCRIPT_NAME"])
def ingress(request, tmp_path_factory):
    folder, port = tmp_path_factory.mktemp("nginx"), free_port()
    certify = "openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out fullchain.pem -subj /CN=gradeline"
    subprocess.run(
        [*certify.split(), "-addext", "subjectAltName=IP:127.0.0.1"], cwd=folder, check=True, capture_output=True
    )
    digest = base64.b64encode(hashlib.sha1(PASSWORD.encode()).digest()).decode()
    (folder / "gradeline.htpasswd").write_text(f"{USER}:{{SHA}}{digest}\n")
    stripped = request.param == "stripped"
    with Server(
        "--workers=1", command=("env", f"SCRIPT_NAME={'' if stripped else PREFIX}", GRADELINE, "serve")
    ) as ours:
        changes = {
            "127.0.0.1:8000": f"127.0.0.1:{ours.port}",
            "listen 443": f"listen 127.0.0.1:{port}",
            "/etc/ssl/gradeline": str(folder),
            "/etc/nginx": str(folder),
        } | ({} if stripped else {"http://gradeline/;": "http://gradeline;"})
        (folder / "nginx.conf").write_text(AROUND % documented(changes))
        with subprocess.Popen(["nginx", "-e", "stderr", "-p", folder, "-c", "nginx.conf"]) as nginx:
            try:
                wait_for(lambda: nginx.poll() is not None or listens(port))
                assert nginx.poll() is None
                yield Ingress(port, str(folder / "fullchain.pem"), ours)
            finally:
                nginx.terminate()


@pytest.fixture
def page(ingress):
    """Fails its test on a script error, and on any request that fails or leaves the prefix."""
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=quiet)
        opened = browser.new_page(ignore_https_errors=True, http_credentials={"username": USER, "password": PASSWORD})
        opened.set_default_timeout(120_000)
        complaints, addresses = [], []
        opened.on("pageerror", lambda error: complaints.append(str(error)))
        opened.on("response", lambda response: response.status >= 400 and complaints.append(response.url))
        opened.on("request", lambda request: addresses.append(request.url))
        yield opened
        browser.close()
    assert complaints == []
    assert [address for address in addresses if not address.startswith((ingress.url, "data:", "blob:"))] == []


def test_only_those_with_the_password_get_in(ingress):
    wrong = {"Authorization": "Basic " + base64.b64encode(f"{USER}:guess".encode()).decode()}
    assert [ingress.request("POST", "/headloss", GOOD, credentials=sent).status for sent in ({}, wrong)] == [401, 401]
    reply = ingress.request("POST", "/headloss", GOOD)
    assert reply.json()["head_loss"]["value"] == LOSS
    assert reply.headers["X-Request-ID"] in ingress.service.log.read_text()


def test_metrics_stay_inside_where_probes_need_no_prefix(ingress):
    for path in ("/metrics", "//metrics", "/%6detrics", f"{PREFIX}/metrics"):
        assert ingress.request("GET", path).status == 404
    assert [ingress.service.request("GET", path).status for path in ("/metrics", "/healthz")] == [200, 200]
    command = [GRADELINE, "health", f"--bind=127.0.0.1:{ingress.service.port}"]
    assert subprocess.run(command, env=os.environ | {"SCRIPT_NAME": PREFIX}).returncode == 0


def test_a_query_and_a_problem_come_through(ingress):
    query = "inner_diameter=100mm&length=250m&flow_rate=15L/s&material=steel&select=head_loss"
    assert float(ingress.request("GET", f"/headloss?{query}").body) == LOSS
    reply = ingress.request("POST", "/headloss", GOOD, {"Content-Encoding": "br"})
    assert (reply.status, reply.json()["errors"][0]["code"]) == (415, "unsupported_encoding")


@pytest.mark.parametrize("packed", [False, True])
def test_the_largest_batch(ingress, packed):
    body = (b'{"items":[%b]}' % b",".join([GOOD] * 20_000)).ljust(32 * 2**20)
    reply = ingress.request("POST", "/headloss/batch", *((gzip.compress(body), GZIP) if packed else (body,)))
    assert reply.json()["succeeded"] == 20_000
    assert reply.json()["results"][-1]["result"]["head_loss"]["value"] == LOSS
    longer = (gzip.compress(body + b" "), GZIP) if packed else (body + b" ",)
    assert ingress.request("POST", "/headloss/batch", *longer).status == 413


def test_schemathesis_calls_through_it(ingress):
    """It takes a relative server from the host's root, so it must be told the prefix."""
    options = {"headers": SIGNED_IN, "verify": ingress.certificate}
    schema = schemathesis.openapi.from_url(f"{ingress.url}/openapi.json", **options)
    case = schema["/headloss"]["POST"].Case(body=expand(PIPE), media_type="application/json")
    response = case.call(base_url=ingress.url, **options)
    schema["/headloss"]["POST"].validate_response(response)
    assert response.json()["head_loss"]["value"] == LOSS


def test_the_calculator_leads_to_swagger_ui_and_try_it_out_works(ingress, page):
    page.goto(ingress.url)
    assert page.url.partition("#")[0] == f"{ingress.url}/"
    page.wait_for_selector("#results[aria-busy=false]")
    page.get_by_text("100 mm PVC", exact=True).first.click()
    page.locator("#headline dd", has_text="3.856 m").wait_for()

    page.get_by_role("link", name="API reference").click()
    block = page.locator("#operations-calculations-calculate_headloss")
    block.locator(".opblock-summary-control").click()
    block.locator(".try-out__btn").click()
    with page.expect_response(lambda response: response.request.method == "POST") as waiting:
        block.locator(".execute").click()
    assert (waiting.value.url, waiting.value.status) == (f"{ingress.url}/headloss", 200)
    assert "head_loss" in waiting.value.json()
    # What it offers to copy must be right too.
    assert block.locator(".request-url pre").inner_text() == f"{ingress.url}/headloss"
