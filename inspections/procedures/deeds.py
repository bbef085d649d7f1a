"""How the history and notifications tell of a step. Its button's label would read there as an order."""

from forms_tables.text import Text

DEEDS = {
    "submit": Text("已送件", "Submitted"),
    "return": Text("已退回補正", "Returned for correction"),
    "withdraw": Text("已撤回", "Withdrawn"),
    "accept": Text("已受理", "Accepted"),
    "acknowledge": Text("已備查", "Acknowledged and filed"),
    "open": Text("臨時查驗已立案", "Spot check opened"),
    "pass_review": Text("書面審查通過，待現場查驗", "Passed the desk review; a visit follows"),
    "pass_on_paper": Text("書面審查合格", "Passed on paper"),
    "fail_review": Text("書面審查不合格", "Failed the desk review"),
    "schedule": Text("已排定現場查驗", "Visit scheduled"),
    "reschedule": Text("現場查驗已改期", "Visit rescheduled"),
    "start_visit": Text("現場查驗已開始", "Visit started"),
    "conclude": Text("現場查驗已結束，表冊待簽章", "Visit concluded; its booklet is to be signed"),
    "reopen": Text("查驗表已退回修正", "The visit's tables were sent back"),
    "record_pass": Text("現場查驗合格", "Passed the visit"),
    "record_fail": Text("現場查驗不合格", "Failed the visit"),
    "reapply": Text("已申請複驗", "Applied again"),
    "apply_for_licence": Text("已申請營運許可", "Applied for the licence"),
    "approve": Text("已核准", "Approved"),
    "reject": Text("已駁回", "Rejected"),
    "close": Text("已結案", "Closed and filed"),
}
