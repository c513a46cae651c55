# promtool test rules alerts.test.yml
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: one worker is enough, and none is not
    interval: 1m
    input_series:
      - series: 'up{job="gridsettle", instance="a"}'
        values: 1x2 0x20
      - series: 'up{job="gridsettle", instance="b"}'
        values: 1x9 0x13
    alert_rule_test:
      - {eval_time: 9m, alertname: GridsettleNoWorker, exp_alerts: []}
      - eval_time: 12m
        alertname: GridsettleNoWorker
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: No worker answers.
              runbook: docs/running/runbook.md#gridsettlenoworker

  - name: workers that have vanished from discovery count as none
    interval: 1m
    input_series:
      - series: 'up{job="gridsettle", instance="a"}'
        values: 1x2 stale
    alert_rule_test:
      - {eval_time: 2m, alertname: GridsettleNoWorker, exp_alerts: []}
      - eval_time: 5m
        alertname: GridsettleNoWorker
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: No worker answers.
              runbook: docs/running/runbook.md#gridsettlenoworker

  - name: a stall that lasts, unless a server that is away has its own alert
    interval: 1m
    input_series:
      - series: 'gridsettle_worker_stalled{job="gridsettle", instance="lasting"}'
        values: 0x2 1x9
      - series: 'gridsettle_worker_stalled{job="gridsettle", instance="passing"}'
        values: 0x4 1 1 0x5
      - series: 'gridsettle_worker_stalled{job="gridsettle", instance="cut-off"}'
        values: 1x12
      - series: 'gridsettle_server_reachable{job="gridsettle", instance="cut-off", server="redis"}'
        values: 0x12
    alert_rule_test:
      - {eval_time: 4m, alertname: GridsettleWorkerStalled, exp_alerts: []}
      - eval_time: 6m
        alertname: GridsettleWorkerStalled
        exp_alerts:
          - exp_labels: {severity: critical, instance: lasting}
            exp_annotations:
              summary: The worker lasting makes no progress, and its /readyz says why.
              runbook: docs/running/runbook.md#gridsettleworkerstalled

  - name: one worker loses Redis
    interval: 1m
    input_series:
      - series: 'gridsettle_server_reachable{job="gridsettle", instance="a", server="redis"}'
        values: 1x2 0x9
      - series: 'gridsettle_server_reachable{job="gridsettle", instance="b", server="redis"}'
        values: 1x12
      - series: 'gridsettle_server_reachable{job="gridsettle", instance="a", server="kafka"}'
        values: 1x12
    alert_rule_test:
      - {eval_time: 4m, alertname: GridsettleServerUnreachable, exp_alerts: []}
      - eval_time: 6m
        alertname: GridsettleServerUnreachable
        exp_alerts:
          - exp_labels: {severity: critical, server: redis}
            exp_annotations:
              summary: A worker cannot reach redis.
              runbook: docs/running/runbook.md#gridsettleserverunreachable

  - name: a stalled partition fires although another worker takes over the figures, and a busy stage does not
    interval: 1m
    input_series:
      - series: 'gridsettle_unapplied_age_seconds{job="gridsettle", instance="a", topic="readings", partition="0"}'
        values: 0+60x8 stale
      - series: 'gridsettle_unapplied_age_seconds{job="gridsettle", instance="b", topic="readings", partition="0"}'
        values: _x9 540+60x10
      - series: 'gridsettle_evaluation_backlog_age_seconds{job="gridsettle", instance="a"}'
        values: 20x20
    alert_rule_test:
      - {eval_time: 10m, alertname: GridsettleLagStalled, exp_alerts: []}
      - eval_time: 11m
        alertname: GridsettleLagStalled
        exp_alerts:
          - exp_labels: {severity: critical, stage: ingest}
            exp_annotations:
              summary: Work has waited for more than 5 minutes at ingest.
              runbook: docs/running/runbook.md#gridsettlelagstalled

  - name: evaluate and the outbox stall too
    interval: 1m
    input_series:
      - series: 'gridsettle_evaluation_backlog_age_seconds{job="gridsettle", instance="a"}'
        values: 0+60x20
      - series: 'gridsettle_outbox_age_seconds{job="gridsettle", instance="a"}'
        values: 0+60x20
    alert_rule_test:
      - eval_time: 12m
        alertname: GridsettleLagStalled
        exp_alerts:
          - exp_labels: {severity: critical, stage: evaluate}
            exp_annotations:
              summary: Work has waited for more than 5 minutes at evaluate.
              runbook: docs/running/runbook.md#gridsettlelagstalled
          - exp_labels: {severity: critical, stage: outbox}
            exp_annotations:
              summary: Work has waited for more than 5 minutes at outbox.
              runbook: docs/running/runbook.md#gridsettlelagstalled

  - name: one system's input stops
    interval: 1m
    input_series:
      - series: 'gridsettle_newest_reading_age_seconds{job="gridsettle", instance="a", system="cez"}'
        values: 129300+60x30
      - series: 'gridsettle_newest_reading_age_seconds{job="gridsettle", instance="a", system="egd"}'
        values: 900x30
    alert_rule_test:
      - {eval_time: 15m, alertname: GridsettleStaleData, exp_alerts: []}
      - eval_time: 25m
        alertname: GridsettleStaleData
        exp_alerts:
          - exp_labels: {severity: warning, system: cez}
            exp_annotations:
              summary: The newest reading of cez is more than 36 hours old.
              runbook: docs/running/runbook.md#gridsettlestaledata

  - name: statements are at risk and then late, counted once with two workers, and what is issued is neither
    interval: 1m
    input_series:
      - series: 'gridsettle_owed{job="gridsettle", instance="a", system="cez", month="2026-03", duty="statements"}'
        values: 3x60
      - series: 'gridsettle_owed{job="gridsettle", instance="b", system="cez", month="2026-03", duty="statements"}'
        values: 3x60
      - series: 'gridsettle_owed{job="gridsettle", instance="a", system="egd", month="2026-03", duty="statements"}'
        values: 2x60
      - series: 'gridsettle_owed{job="gridsettle", instance="a", system="cez", month="2026-03", duty="part24"}'
        values: 0x60
      - series: 'gridsettle_deadline_remaining_seconds{job="gridsettle", instance="a", month="2026-03", duty="statements"}'
        values: 1800-60x60
      - series: 'gridsettle_deadline_remaining_seconds{job="gridsettle", instance="a", month="2026-03", duty="part24"}'
        values: 1800-60x60
    alert_rule_test:
      - eval_time: 20m
        alertname: GridsettleDeadlineAtRisk
        exp_alerts:
          - exp_labels: {severity: warning, month: 2026-03, duty: statements}
            exp_annotations:
              summary: 5 still owed of statements for 2026-03, and the deadline is near.
              runbook: docs/running/runbook.md#gridsettledeadlineatrisk
      - {eval_time: 20m, alertname: GridsettleDeadlineMissed, exp_alerts: []}
      - {eval_time: 31m, alertname: GridsettleDeadlineAtRisk, exp_alerts: []}
      - eval_time: 31m
        alertname: GridsettleDeadlineMissed
        exp_alerts:
          - exp_labels: {severity: critical, month: 2026-03, duty: statements}
            exp_annotations:
              summary: 5 still owed of statements for 2026-03, past the deadline.
              runbook: docs/running/runbook.md#gridsettledeadlinemissed

  - name: Part 23 is at risk only from 18 hours before its deadline
    interval: 1m
    input_series:
      - series: 'gridsettle_owed{job="gridsettle", instance="a", system="cez", month="2026-03", duty="part23"}'
        values: 1x60
      - series: 'gridsettle_deadline_remaining_seconds{job="gridsettle", instance="a", month="2026-03", duty="part23"}'
        values: 66600-60x60
    alert_rule_test:
      - {eval_time: 30m, alertname: GridsettleDeadlineAtRisk, exp_alerts: []}
      - eval_time: 50m
        alertname: GridsettleDeadlineAtRisk
        exp_alerts:
          - exp_labels: {severity: warning, month: 2026-03, duty: part23}
            exp_annotations:
              summary: 1 still owed of part23 for 2026-03, and the deadline is near.
              runbook: docs/running/runbook.md#gridsettledeadlineatrisk

  - name: faults and conflicts that stay
    interval: 1m
    input_series:
      - series: 'gridsettle_faulty_sites{job="gridsettle", instance="a", system="cez", month="2026-03"}'
        values: 2x40
      - series: 'gridsettle_conflicted_sites{job="gridsettle", instance="a", system="cez", month="2026-03"}'
        values: 1x40
    alert_rule_test:
      - {eval_time: 20m, alertname: GridsettleSitesHeldBack, exp_alerts: []}
      - eval_time: 35m
        alertname: GridsettleSitesHeldBack
        exp_alerts:
          - exp_labels: {severity: warning, month: 2026-03}
            exp_annotations:
              summary: 3 site(s) have a fault or a conflict in 2026-03.
              runbook: docs/running/runbook.md#gridsettlesitesheldback

  - name: rejections fire until they are resolved
    interval: 1m
    input_series:
      - series: 'gridsettle_unresolved_rejections{job="gridsettle", instance="a"}'
        values: 0x2 4x10 0x5
    alert_rule_test:
      - {eval_time: 2m, alertname: GridsettleRejections, exp_alerts: []}
      - eval_time: 10m
        alertname: GridsettleRejections
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: 4 rejected message(s) are unresolved.
              runbook: docs/running/runbook.md#gridsettlerejections
      - {eval_time: 17m, alertname: GridsettleRejections, exp_alerts: []}

  - name: Redis fills up
    interval: 1m
    input_series:
      - series: 'gridsettle_redis_memory_used_bytes{job="gridsettle", instance="a"}'
        values: 700x9 900x10
      - series: 'gridsettle_redis_memory_limit_bytes{job="gridsettle", instance="a"}'
        values: 1000x20
    alert_rule_test:
      - {eval_time: 9m, alertname: GridsettleRedisNearLimit, exp_alerts: []}
      - eval_time: 16m
        alertname: GridsettleRedisNearLimit
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: Redis uses 90% of its memory limit.
              runbook: docs/running/runbook.md#gridsettleredisnearlimit

  - name: a Redis with no limit is never near it
    interval: 1m
    input_series:
      - series: 'gridsettle_redis_memory_used_bytes{job="gridsettle", instance="a"}'
        values: 900x20
      - series: 'gridsettle_redis_memory_limit_bytes{job="gridsettle", instance="a"}'
        values: 0x20
    alert_rule_test:
      - {eval_time: 16m, alertname: GridsettleRedisNearLimit, exp_alerts: []}

  - name: the survey stops while a worker runs
    interval: 1m
    input_series:
      - series: 'up{job="gridsettle", instance="a"}'
        values: 1x30
      - series: 'gridsettle_survey_age_seconds{job="gridsettle", instance="a"}'
        values: 0+60x30
    alert_rule_test:
      - {eval_time: 15m, alertname: GridsettleFiguresStale, exp_alerts: []}
      - eval_time: 22m
        alertname: GridsettleFiguresStale
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: The figures on data, deadlines and money are missing or out of date.
              runbook: docs/running/runbook.md#gridsettlefiguresstale

  - name: a review waits for a day, while a hold may last longer
    interval: 1m
    input_series:
      - series: 'gridsettle_waiting_on_person_seconds{job="gridsettle", instance="a", system="cez", month="2026-03", cause="review"}'
        values: 86100+60x20
      - series: 'gridsettle_waiting_on_person_seconds{job="gridsettle", instance="a", system="cez", month="2026-03", cause="hold"}'
        values: 200000+60x20
    alert_rule_test:
      - {eval_time: 5m, alertname: GridsettleWaitingOnPerson, exp_alerts: []}
      - eval_time: 10m
        alertname: GridsettleWaitingOnPerson
        exp_alerts:
          - exp_labels: {severity: warning, month: 2026-03, cause: review}
            exp_annotations:
              summary: A review has kept a statement of 2026-03 waiting for 1d 0h 5m 0s.
              runbook: docs/running/runbook.md#gridsettlewaitingonperson

  - name: next month has no binding prices until they are loaded
    interval: 1m
    input_series:
      - series: 'gridsettle_binding_price_book{job="gridsettle", instance="a", month="2026-12"}'
        values: 1x30
      - series: 'gridsettle_binding_price_book{job="gridsettle", instance="a", month="2027-01"}'
        values: 0x15 1x15
    alert_rule_test:
      - eval_time: 12m
        alertname: GridsettleNoBindingPrices
        exp_alerts:
          - exp_labels: {severity: warning, month: 2027-01}
            exp_annotations:
              summary: 2027-01 has no binding price book, so nothing can be issued for it.
              runbook: docs/running/runbook.md#gridsettlenobindingprices
      - {eval_time: 20m, alertname: GridsettleNoBindingPrices, exp_alerts: []}

  - name: a sound installation does not hide one that is down, or whose figures are missing
    interval: 1m
    input_series:
      - series: 'up{job="gridsettle", installation="sound", instance="a"}'
        values: 1x20
      - series: 'gridsettle_survey_age_seconds{job="gridsettle", installation="sound", instance="a"}'
        values: 5x20
      - series: 'up{job="gridsettle", installation="down", instance="b"}'
        values: 0x20
      - series: 'up{job="gridsettle", installation="blind", instance="c"}'
        values: 1x20
    alert_rule_test:
      - eval_time: 15m
        alertname: GridsettleNoWorker
        exp_alerts:
          - exp_labels: {severity: critical, installation: down}
            exp_annotations:
              summary: No worker answers.
              runbook: docs/running/runbook.md#gridsettlenoworker
      - eval_time: 15m
        alertname: GridsettleFiguresStale
        exp_alerts:
          - exp_labels: {severity: warning, installation: blind}
            exp_annotations:
              summary: The figures on data, deadlines and money are missing or out of date.
              runbook: docs/running/runbook.md#gridsettlefiguresstale

  - name: a refused report alerts at once, and one that is awaited 18 hours before it is late
    interval: 1m
    input_series:
      - series: 'gridsettle_report_remaining_seconds{job="gridsettle", system="lds:A", month="2026-03", part="24", direction="in", state="refused"}'
        values: 400000-60x90
      - series: 'gridsettle_report_remaining_seconds{job="gridsettle", system="lds:B", month="2026-03", part="24", direction="in", state="owed"}'
        values: 66600-60x90
      - series: 'gridsettle_report_remaining_seconds{job="gridsettle", system="sv", month="2026-03", part="24", direction="out", state="issued"}'
        values: 66600-60x90
      - series: 'gridsettle_report_remaining_seconds{job="gridsettle", system="cez", month="2026-03", part="23", direction="out", state="owed"}'
        values: 6000-60x90
    alert_rule_test:
      - eval_time: 40m
        alertname: GridsettleReportAwaited
        exp_alerts:
          - &refused
            exp_labels: {severity: warning, system: "lds:A", month: 2026-03, part: "24", direction: in, state: refused}
            exp_annotations:
              summary: Part 24 of lds:A for 2026-03 is refused, and not received.
              runbook: docs/running/runbook.md#gridsettlereportawaited
      - eval_time: 50m
        alertname: GridsettleReportAwaited
        exp_alerts:
          - *refused
          - exp_labels: {severity: warning, system: "lds:B", month: 2026-03, part: "24", direction: in, state: owed}
            exp_annotations:
              summary: Part 24 of lds:B for 2026-03 is owed, and not received.
              runbook: docs/running/runbook.md#gridsettlereportawaited
          - exp_labels: {severity: warning, system: sv, month: 2026-03, part: "24", direction: out, state: issued}
            exp_annotations:
              summary: Part 24 of sv for 2026-03 is issued, and not received.
              runbook: docs/running/runbook.md#gridsettlereportawaited

  - name: a peer that stays away, and a file that has failed
    interval: 1m
    input_series:
      - series: 'gridsettle_peer_away_seconds{job="gridsettle", system="ceps"}'
        values: 0+60x70
      - series: 'gridsettle_peer_away_seconds{job="gridsettle", system="lds:A"}'
        values: 0+60x50 0x19
      - series: 'gridsettle_inbox_files{job="gridsettle", state="waiting"}'
        values: 3x70
      - series: 'gridsettle_inbox_files{job="gridsettle", state="failed"}'
        values: 0x55 2x14
    alert_rule_test:
      - {eval_time: 55m, alertname: GridsettlePeerAway, exp_alerts: []}
      - {eval_time: 55m, alertname: GridsettleInboxFailed, exp_alerts: []}
      - eval_time: 65m
        alertname: GridsettlePeerAway
        exp_alerts:
          - exp_labels: {severity: warning, system: ceps}
            exp_annotations:
              summary: The pulls from ceps have failed for 1h 5m 0s.
              runbook: docs/running/runbook.md#gridsettlepeeraway
      - eval_time: 65m
        alertname: GridsettleInboxFailed
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations:
              summary: 2 file(s) of the inbox folder have failed.
              runbook: docs/running/runbook.md#gridsettleinboxfailed
