# Prometheus rules for a scrape job named fitxa. docs/operation.md says what to do about each.
groups:
  - name: fitxa
    rules:
      - alert: FitxaDown
        expr: up{job="fitxa"} == 0
        for: 2m
      - alert: FitxaDatabaseAway
        expr: fitxa_database_up == 0
        for: 2m
      - alert: FitxaFaults
        expr: >-
          sum(rate(http_server_requests_seconds_count{job="fitxa", status=~"5..", uri!="/q/health"}[5m]))
          / sum(rate(http_server_requests_seconds_count{job="fitxa", uri!="/q/health"}[5m])) > 0.01
        for: 5m
      - alert: FitxaPoolFull
        expr: fitxa_pool_waiting > 0
        for: 5m
      - alert: FitxaIndexStuck
        expr: fitxa_index_lag_seconds > 300 and changes(fitxa_index_backlog_titles[5m]) == 0
        for: 5m
      - alert: FitxaJobFailed
        expr: max(fitxa_jobs{state="failed"}) > 0
      - alert: FitxaJobsStuck
        expr: max(fitxa_jobs_overdue_seconds) > 600
        for: 5m
      - alert: FitxaLoginsRefused
        expr: sum(increase(fitxa_logins_refused_total[10m])) > 200
      - alert: FitxaDiskFilling
        expr: disk_free_bytes{job="fitxa"} / disk_total_bytes < 0.1
        for: 10m
