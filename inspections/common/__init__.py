"""What every app uses: jobs, the audit log, notifications, files, the calendar and page components."""
