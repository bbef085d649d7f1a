"""Reading the audit log, which `common.audit` writes."""
