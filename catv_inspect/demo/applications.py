"""What the demo's people type: answers for each kind of case, and the form of each step."""

from datetime import timedelta
from typing import Any

from django.utils import timezone

from inspections.cases.models import Case
from inspections.common.periods import Calendar, shift_months
from inspections.systems.models import System


def answers_for(kind: str, system: System) -> dict[str, Any]:
    use = {"reason": "頻道不敷使用（虛構）", "area": "全經營區"}
    answers: dict[str, dict[str, Any]] = {
        "area_completion": {"area": "示範區望溪里（虛構）", "subscribers": 300},
        "to_analog": {"channels": "12-13"},
        "to_digital": {"channels": "35-36", "modulation": 256, "topology_changes": False},
        "scrambling": {
            "make": "虛構科技",
            "model": "CAS-100",
            "method": "DVB-CSA",
            "digital": True,
            "programmes": "201-204",
        },
        "scrambling_notice": {"programmes": "201-205", "same_equipment": True},
        "channel_19": {"leak_frequency": "138", "leak_method": "generator", "change_of_method": False},
        "channel_20": use,
        "channel_15_16": {**use, "channels": [15, 16]},
        "topology": {"change": "以光纖投落點取代幹線放大器（虛構）", "routes": "unchanged"},
        "spot_check": {"reason": "訂戶申訴畫面有橫紋（虛構）", "complaint": True},
        "chief_engineer": {"name": "林示範", "route": "2", "cable_posts": "105/3/1 ~ 112/2/28 虛構有線電視 工程師"},
        "extension": {
            "reason": "道路挖掘許可延誤（虛構）",
            "until": system.permit_ends_on and shift_months(system.permit_ends_on, 3).isoformat(),
        },
    }
    return answers.get(kind, {})


def form_for(action: str, case: Case) -> dict[str, Any]:
    today = timezone.localdate()
    meeting = {"meeting": "第1次委員會議（虛構）", "met_on": today.isoformat(), "resolution": "照案通過"}
    visit = {"day": Calendar().due(today + timedelta(days=3 + case.pk % 9)).day.isoformat()}
    forms: dict[str, dict[str, Any]] = {
        "return": {
            "reason": "所附資料模糊難以辨識，請重新上傳（虛構）",
            "items": [f"paper:{paper.key}" for paper in case.papers()[-1:]],
        },
        "fail_review": {"reason": "設備規格與規定不符（虛構）"},
        "schedule": visit,
        "reschedule": {**visit, "time": "14:00"},
        "reopen": {"reason": "測試地點誤植（虛構）"},
        "reapply": {"note": "已更換故障之放大器並重新調整位準（虛構）"},
        "approve": {
            **meeting,
            "licence_number": f"虛構營字第{case.pk:03}號",
            "starts_on": today.isoformat(),
            "leak_frequency": case.answers.get("leak_frequency"),
        },
        "reject": {**meeting, "resolution": "不予許可", "reason": "不符規定（虛構）"},
    }
    return forms.get(action, {})
