global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  # The alerts and the dashboard look for this job name, or for the label of a pod scraped by annotation.
  - job_name: gradeline
    static_configs:
      - targets: ["gradeline:8000"]
