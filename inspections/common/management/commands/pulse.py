from django.core.management.base import BaseCommand, CommandError

from inspections.common.queue.pulse import worker_state


class Command(BaseCommand):
    help = "Fail unless jobs are getting done: a health check for workers and beat."
    requires_system_checks = []

    def handle(self, *args: object, **options: object) -> str:
        if (state := worker_state()) != "ok":
            raise CommandError(f"No job has passed through the queue lately: workers are {state}")
        return state
