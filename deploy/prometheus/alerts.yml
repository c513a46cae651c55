# docs/running/runbook.md has an entry for each alert, and alerts.test.yml a case.
#
# One worker at a time exports the whole system's figures. `max by` drops its instance, and `last_over_time`
# bridges the moment in which another takes over, so that an alert neither resolves nor starts its wait again.
# `installation` is a label that you give the targets, where one Prometheus watches several.
groups:
  - name: gridsettle
    rules:
      - alert: GridsettleNoWorker
        expr: max by (installation) (up{job="gridsettle"}) == 0 or absent(max(up{job="gridsettle"}))
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: No worker answers.
          runbook: docs/running/runbook.md#gridsettlenoworker

      - alert: GridsettleServerUnreachable
        expr: min by (installation, server) (gridsettle_server_reachable{job="gridsettle"}) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: A worker cannot reach {{ $labels.server }}.
          runbook: docs/running/runbook.md#gridsettleserverunreachable

      - alert: GridsettleWorkerStalled
        expr: |
          max by (installation, instance) (gridsettle_worker_stalled{job="gridsettle"}) == 1
          unless on (instance) gridsettle_server_reachable{job="gridsettle"} == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: The worker {{ $labels.instance }} makes no progress, and its /readyz says why.
          runbook: docs/running/runbook.md#gridsettleworkerstalled

      - alert: GridsettleLagStalled
        expr: |
          max by (installation, stage) (
            label_replace(last_over_time(gridsettle_unapplied_age_seconds{job="gridsettle"}[1m]), "stage", "ingest", "", "")
            or label_replace(last_over_time(gridsettle_evaluation_backlog_age_seconds{job="gridsettle"}[1m]), "stage", "evaluate", "", "")
            or label_replace(last_over_time(gridsettle_outbox_age_seconds{job="gridsettle"}[1m]), "stage", "outbox", "", "")
          ) > 300
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Work has waited for more than 5 minutes at {{ $labels.stage }}.
          runbook: docs/running/runbook.md#gridsettlelagstalled

      - alert: GridsettleStaleData
        expr: max by (installation, system) (last_over_time(gridsettle_newest_reading_age_seconds{job="gridsettle"}[2m])) > 36 * 3600
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: The newest reading of {{ $labels.system }} is more than 36 hours old.
          runbook: docs/running/runbook.md#gridsettlestaledata

      # `close --due` issues Part 23 only on its last day, so a wider window would fire every month.
      - alert: GridsettleDeadlineAtRisk
        expr: |
          sum by (installation, month, duty) (max by (installation, system, month, duty) (last_over_time(gridsettle_owed{job="gridsettle"}[2m]))) > 0
          and on (installation, month, duty) (
            (min by (installation, month, duty) (last_over_time(gridsettle_deadline_remaining_seconds{job="gridsettle", duty!="part23"}[2m])) > 0 < 36 * 3600)
            or (min by (installation, month, duty) (last_over_time(gridsettle_deadline_remaining_seconds{job="gridsettle", duty="part23"}[2m])) > 0 < 18 * 3600)
          )
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} still owed of {{ $labels.duty }} for {{ $labels.month }}, and the deadline is near."
          runbook: docs/running/runbook.md#gridsettledeadlineatrisk

      - alert: GridsettleDeadlineMissed
        expr: |
          sum by (installation, month, duty) (max by (installation, system, month, duty) (last_over_time(gridsettle_owed{job="gridsettle"}[2m]))) > 0
          and on (installation, month, duty) last_over_time(gridsettle_deadline_remaining_seconds{job="gridsettle"}[2m]) <= 0
        labels: {severity: critical}
        annotations:
          summary: "{{ $value }} still owed of {{ $labels.duty }} for {{ $labels.month }}, past the deadline."
          runbook: docs/running/runbook.md#gridsettledeadlinemissed

      # What we have yet to issue ourselves is left to the two alerts above.
      - alert: GridsettleReportAwaited
        expr: |
          min by (installation, system, month, part, direction, state) (
            last_over_time(gridsettle_report_remaining_seconds{job="gridsettle", state="refused"}[2m])
            or last_over_time(gridsettle_report_remaining_seconds{job="gridsettle", state="issued"}[2m]) < 18 * 3600
            or last_over_time(gridsettle_report_remaining_seconds{job="gridsettle", direction="in"}[2m]) < 18 * 3600
          )
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "Part {{ $labels.part }} of {{ $labels.system }} for {{ $labels.month }} is {{ $labels.state }}, and not received."
          runbook: docs/running/runbook.md#gridsettlereportawaited

      - alert: GridsettlePeerAway
        expr: max by (installation, system) (last_over_time(gridsettle_peer_away_seconds{job="gridsettle"}[2m])) > 3600
        labels: {severity: warning}
        annotations:
          summary: The pulls from {{ $labels.system }} have failed for {{ $value | humanizeDuration }}.
          runbook: docs/running/runbook.md#gridsettlepeeraway

      - alert: GridsettleInboxFailed
        expr: max by (installation) (last_over_time(gridsettle_inbox_files{job="gridsettle", state="failed"}[2m])) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} file(s) of the inbox folder have failed."
          runbook: docs/running/runbook.md#gridsettleinboxfailed

      - alert: GridsettleSitesHeldBack
        expr: |
          sum by (installation, month) (
            max by (installation, system, month) (last_over_time(gridsettle_faulty_sites{job="gridsettle"}[2m]))
            + max by (installation, system, month) (last_over_time(gridsettle_conflicted_sites{job="gridsettle"}[2m]))
          ) > 0
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} site(s) have a fault or a conflict in {{ $labels.month }}."
          runbook: docs/running/runbook.md#gridsettlesitesheldback

      - alert: GridsettleWaitingOnPerson
        expr: |
          max by (installation, month, cause) (last_over_time(gridsettle_waiting_on_person_seconds{job="gridsettle", cause="review"}[2m])) > 24 * 3600
          or max by (installation, month, cause) (last_over_time(gridsettle_waiting_on_person_seconds{job="gridsettle"}[2m])) > 14 * 24 * 3600
        labels: {severity: warning}
        annotations:
          summary: "A {{ $labels.cause }} has kept a statement of {{ $labels.month }} waiting for {{ $value | humanizeDuration }}."
          runbook: docs/running/runbook.md#gridsettlewaitingonperson

      - alert: GridsettleNoBindingPrices
        expr: max by (installation, month) (last_over_time(gridsettle_binding_price_book{job="gridsettle"}[1m])) == 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.month }} has no binding price book, so nothing can be issued for it."
          runbook: docs/running/runbook.md#gridsettlenobindingprices

      - alert: GridsettleRejections
        expr: max by (installation) (last_over_time(gridsettle_unresolved_rejections{job="gridsettle"}[1m])) > 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $value }} rejected message(s) are unresolved."
          runbook: docs/running/runbook.md#gridsettlerejections

      - alert: GridsettleRedisNearLimit
        expr: |
          max by (installation) (
            last_over_time(gridsettle_redis_memory_used_bytes{job="gridsettle"}[1m])
            / (last_over_time(gridsettle_redis_memory_limit_bytes{job="gridsettle"}[1m]) > 0)
          ) > 0.8
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Redis uses {{ $value | humanizePercentage }} of its memory limit.
          runbook: docs/running/runbook.md#gridsettleredisnearlimit

      - alert: GridsettleFiguresStale
        expr: |
          max by (installation) (up{job="gridsettle"}) == 1
          unless on (installation) gridsettle_survey_age_seconds{job="gridsettle"} < 600
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The figures on data, deadlines and money are missing or out of date.
          runbook: docs/running/runbook.md#gridsettlefiguresstale
