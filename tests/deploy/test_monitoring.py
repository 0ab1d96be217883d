import http.client
import json
import re
import subprocess
from contextlib import closing
from urllib.parse import urlencode

import pytest
import yaml

from tests.support.api import PIPE, expand, needs
from tests.support.server import ROOT, free_port, send, wait_for

FOLDER = ROOT / "deploy" / "prometheus"
ALERTS = [
    rule["expr"] for group in yaml.safe_load((FOLDER / "alerts.yml").read_text())["groups"] for rule in group["rules"]
]
PANELS = json.loads((ROOT / "deploy" / "grafana" / "dashboard.json").read_text())["panels"]
CHARTS = [target["expr"].replace("$__rate_interval", "1m") for panel in PANELS for target in panel["targets"]]


@needs("promtool")
@pytest.mark.parametrize("arguments", ["check config prometheus.yml", "test rules alerts.test.yml"])
def test_promtool(arguments):
    checked = subprocess.run(["promtool", *arguments.split()], cwd=FOLDER, capture_output=True, text=True)
    assert checked.returncode == 0, checked.stdout + checked.stderr


def by_annotation(port):
    """The usual job for annotated pods. A fixed target, labelled as discovery labels the shipped pod, stands in."""
    pod = yaml.safe_load((ROOT / "deploy/kubernetes/deployment.yaml").read_text())["spec"]["template"]["metadata"]
    found = {
        re.sub(r"\W", "_", f"__meta_kubernetes_pod_{kind}_{name}"): value
        for kind in ("label", "annotation")
        for name, value in pod[f"{kind}s"].items()
    }
    wanted = "__meta_kubernetes_pod_annotation_prometheus_io_scrape"
    return {
        "job_name": "kubernetes-pods",
        "static_configs": [{"targets": [f"127.0.0.1:{port}"], "labels": found}],
        "relabel_configs": [
            {"action": "keep", "source_labels": [wanted], "regex": "true"},
            {"action": "labelmap", "regex": "__meta_kubernetes_pod_label_(.+)"},
        ],
    }


@pytest.fixture
def query(server, tmp_path):
    """Asks a real Prometheus that scrapes the live service twice: as shipped, and as an annotated pod."""
    configuration = yaml.safe_load((FOLDER / "prometheus.yml").read_text())
    configuration["global"]["scrape_interval"] = "500ms"
    configuration["rule_files"] = [str(FOLDER / name) for name in configuration["rule_files"]]
    configuration["scrape_configs"][0]["static_configs"][0]["targets"] = [f"127.0.0.1:{server.port}"]
    configuration["scrape_configs"].append(by_annotation(server.port))
    (tmp_path / "prometheus.yml").write_text(yaml.safe_dump(configuration))
    port = free_port()
    flags = ["--config.file=prometheus.yml", "--storage.tsdb.path=data", f"--web.listen-address=127.0.0.1:{port}"]

    def ask(expression):
        with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=30)) as connection:
            try:
                reply = send(connection, "GET", "/api/v1/query?" + urlencode({"query": expression}))
            except ConnectionRefusedError:
                return None
        assert reply.status in (200, 503), (expression, reply.body)
        return reply.json()["data"]["result"] if reply.status == 200 else None

    with subprocess.Popen(["prometheus", *flags], cwd=tmp_path, stderr=subprocess.DEVNULL) as process:
        try:
            yield ask
        finally:
            process.terminate()


@needs("prometheus")
@pytest.mark.long
def test_every_query_runs_on_metrics_that_exist(server, query):
    slow = expand(PIPE | {"flow_rate": "1 L/s"})

    def scraped_with_traffic():
        server.post("/headloss", slow)
        server.post("/headloss/batch", {"items": [slow, {}]})
        return len(query("count_over_time(up[1m]) >= 4") or ()) == 2

    wait_for(scraped_with_traffic)
    assert query(PANELS[0]["targets"][0]["expr"])[0]["value"][1] == "2"
    for expression in CHARTS:
        values = [series["value"][1] for series in query(expression)]
        assert values, expression
        assert "NaN" not in values, expression
    for expression in ALERTS + CHARTS:
        assert query(expression) is not None
        selectors = re.findall(r"\b(up|gradeline_\w+)(?:\{(.*?)\})?", expression)
        assert selectors
        for metric, matchers in selectors:
            series = query(metric)
            assert series, metric
            labels = {name for one in series for name in one["metric"]}
            assert set(re.findall(r'(\w+)[=!~]+"', matchers)) <= labels, expression
