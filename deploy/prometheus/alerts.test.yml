# promtool test rules deploy/prometheus/alerts.test.yml
rule_files: [alerts.yml]

tests:
  - name: a healthy service, with slow batches and a few refusals
    interval: 1m
    input_series:
      - {series: 'up{job="gradeline",instance="a"}', values: 1x40}
      - {series: 'gradeline_http_requests_total{status="200"}', values: 0+600x40}
      - {series: 'gradeline_http_requests_total{status="422"}', values: 0+60x40}
      - {series: 'gradeline_calculations_total{outcome="ok"}', values: 0+600x40}
      - {series: 'gradeline_calculations_total{outcome="invalid"}', values: 0+60x40}
      - {series: 'gradeline_http_request_duration_seconds_bucket{route="/headloss",le="0.25"}', values: 0+600x40}
      - {series: 'gradeline_http_request_duration_seconds_bucket{route="/headloss",le="5.0"}', values: 0+600x40}
      - {series: 'gradeline_http_request_duration_seconds_bucket{route="/headloss",le="+Inf"}', values: 0+600x40}
      - {series: 'gradeline_http_request_duration_seconds_bucket{route="/headloss/batch",le="0.25"}', values: 0x40}
      - {series: 'gradeline_http_request_duration_seconds_bucket{route="/headloss/batch",le="5.0"}', values: 0+60x40}
      - {series: 'gradeline_http_request_duration_seconds_bucket{route="/headloss/batch",le="+Inf"}', values: 0+60x40}
    promql_expr_test:
      - {expr: ALERTS, eval_time: 35m, exp_samples: []}

  - name: one replica down, then both
    interval: 1m
    input_series:
      - {series: 'up{job="gradeline",instance="a"}', values: 0x30}
      - {series: 'up{job="gradeline",instance="b"}', values: 1x19 0x10}
    alert_rule_test:
      - {alertname: GradelineDown, eval_time: 15m, exp_alerts: []}
      - alertname: GradelineReplicaDown
        eval_time: 15m
        exp_alerts:
          - exp_labels: {severity: warning, job: gradeline, instance: a}
            exp_annotations: {summary: a does not answer.}
      - alertname: GradelineDown
        eval_time: 23m
        exp_alerts: &down
          - exp_labels: {severity: critical}
            exp_annotations: {summary: No replica of Gradeline answers.}

  - name: scraped by annotation, healthy, beside another program's pod that is down
    interval: 1m
    input_series:
      - {series: 'up{job="kubernetes-pods",app_kubernetes_io_name="gradeline",instance="a"}', values: 1x30}
      - {series: 'up{job="kubernetes-pods",app_kubernetes_io_name="other",instance="c"}', values: 0x30}
    promql_expr_test:
      - {expr: ALERTS, eval_time: 25m, exp_samples: []}

  - name: scraped by annotation, one replica down and then both, beside another program's pod that is up
    interval: 1m
    input_series:
      - {series: 'up{job="kubernetes-pods",app_kubernetes_io_name="gradeline",instance="a"}', values: 0x30}
      - {series: 'up{job="kubernetes-pods",app_kubernetes_io_name="gradeline",instance="b"}', values: 1x19 0x10}
      - {series: 'up{job="kubernetes-pods",app_kubernetes_io_name="other",instance="c"}', values: 1x30}
    alert_rule_test:
      - {alertname: GradelineDown, eval_time: 15m, exp_alerts: []}
      - alertname: GradelineReplicaDown
        eval_time: 15m
        exp_alerts:
          - exp_labels: {severity: warning, job: kubernetes-pods, app_kubernetes_io_name: gradeline, instance: a}
            exp_annotations: {summary: a does not answer.}
      - {alertname: GradelineDown, eval_time: 23m, exp_alerts: *down}

  - name: no target at all
    interval: 1m
    input_series: []
    alert_rule_test:
      - {alertname: GradelineDown, eval_time: 3m, exp_alerts: *down}

  - name: the first server error, a quiet spell, and a second
    interval: 1m
    input_series:
      - {series: 'gradeline_http_requests_total{status="500"}', values: _x5 1x24 2x10}
    alert_rule_test:
      - alertname: GradelineServerErrors
        eval_time: 6m
        exp_alerts: &errors
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "Gradeline answered with a 5xx. Its log has the cause, at level error."}
      - {alertname: GradelineServerErrors, eval_time: 25m, exp_alerts: []}
      - {alertname: GradelineServerErrors, eval_time: 32m, exp_alerts: *errors}

  - name: a burst of 503s, and later a long spell of them
    interval: 1m
    input_series:
      - {series: 'up{job="gradeline",instance="a"}', values: 1x60}
      - {series: 'gradeline_http_requests_total{status="503"}', values: _x2 20 40x26 40+30x30}
      - {series: 'gradeline_calculations_total{outcome="busy"}', values: 0x2 20 40x25 40+30x30}
    promql_expr_test:
      - {expr: 'ALERTS{alertstate="firing"}', eval_time: 5m, exp_samples: []}
      - {expr: ALERTS, eval_time: 25m, exp_samples: []}
      - expr: ALERTS
        eval_time: 55m
        exp_samples:
          - {labels: 'ALERTS{alertname="GradelineBusy",alertstate="firing",severity="warning"}', value: 1}

  - name: slow single requests
    interval: 1m
    input_series:
      - {series: 'gradeline_http_request_duration_seconds_bucket{route="/headloss",le="0.25"}', values: 0+90x20}
      - {series: 'gradeline_http_request_duration_seconds_bucket{route="/headloss",le="1.0"}', values: 0+100x20}
      - {series: 'gradeline_http_request_duration_seconds_bucket{route="/headloss",le="+Inf"}', values: 0+100x20}
    alert_rule_test:
      - alertname: GradelineSlow
        eval_time: 15m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: Single requests take over 250 ms at the 99th percentile. Add replicas.}

  - name: a broken client
    interval: 1m
    input_series:
      - {series: 'gradeline_calculations_total{outcome="ok"}', values: 0+10x30}
      - {series: 'gradeline_calculations_total{outcome="invalid"}', values: 0+50x30}
    alert_rule_test:
      - alertname: GradelineManyRefusals
        eval_time: 25m
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: Over half of the calculations are refused. A client may be broken.}
