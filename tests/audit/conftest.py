from support.audit_fixtures import audit, write

__all__ = ["audit", "write"]
