"""What can go wrong with a signature, in words for the person who signs or checks."""

from forms_tables.text import Text


class SigningError(Exception):
    """The document was not signed, and `message` says why."""

    def __init__(self, message: Text) -> None:
        super().__init__(message)
        self.message = message


NO_SLOT = Text("文件沒有「{slot}」簽章欄位。", "The document has no signature field “{slot}”.")
ALREADY_SIGNED = Text("「{slot}」欄位已經簽章。", "The field “{slot}” is already signed.")
NO_KEY = Text("簽章金鑰不存在或無法讀取。", "The signing key is missing or unreadable.")
NO_CERTIFICATE = Text("憑證不存在或無法讀取。", "A certificate is missing or unreadable.")
WRONG_KEY = Text("簽章金鑰與憑證不符。", "The signing key does not match the certificate.")
WRONG_AUTHORITY = Text("簽章憑證並非由此憑證機構簽發。", "The signing certificate was not issued by this authority.")
EXPIRED = Text("「{name}」的憑證已過期。", "The certificate of “{name}” has expired.")
NOT_YET_VALID = Text("「{name}」的憑證尚未生效。", "The certificate of “{name}” is not valid yet.")
BAD_STAMP = Text("無法讀取簽章圖樣。", "The signature's picture cannot be read.")
NO_TIMESTAMP = Text(
    "未完成簽章：時戳伺服器未提供時戳。請稍後再試，或通知系統管理員。",
    "Nothing was signed: the timestamp server gave no timestamp. Try again later, or tell the administrator.",
)
WRONG_TIMESTAMP = Text(
    "未完成簽章：時戳伺服器的時戳無效或不受信任。請通知系統管理員。",
    "Nothing was signed: the timestamp server's answer is not valid or not trusted. Tell the administrator.",
)
LOCKED_KEY = Text("金鑰無法讀取，或其密碼不正確。", "The key is unreadable, or its password is wrong.")
NOT_AN_AUTHORITY = Text(
    "「{name}」的憑證不得簽發憑證及廢止清冊。",
    "The certificate of “{name}” may not issue certificates and revocation lists.",
)
BROKEN_CHAIN = Text(
    "憑證鏈不完整：「{name}」之後須接著其簽發者的憑證，直到根憑證。",
    "The chain is incomplete: “{name}” must be followed by its issuer's certificate, and so on up to the root.",
)

UNREADABLE = Text("檔案不是 PDF，或已損毀。", "The file is not a PDF, or is damaged.")
ENCRYPTED = Text("檔案已加密，無法查驗簽章。", "The file is encrypted, so its signatures cannot be checked.")
TOO_MANY_REVISIONS = Text("檔案的修訂次數過多，無法查驗。", "The file has been revised too many times to be checked.")
UNSIGNED = Text("文件沒有任何簽章。", "The document has no signature.")
BROKEN = Text("簽章與文件內容不符，檔案已遭更動。", "The signature does not match the content: the file was altered.")
UNTRUSTED = Text(
    "簽章憑證並非由受信任的憑證機構簽發，或於簽章時無效。",
    "The certificate is not from a trusted authority, or was not valid for signing at the time.",
)
CHANGED_AFTER = Text("文件在簽章後遭到更動。", "The document was changed after it was signed.")
CHANGED_WITH = Text(
    "簽章時一併更動了簽章人欄位以外的內容。", "More than the signer's own boxes was changed along with this signature."
)
CHANGED_BEFORE = Text("文件在簽章前已遭更動。", "The document had been altered before it was signed.")
REVOKED = Text("簽章時憑證已廢止。", "The certificate had been revoked by the time of signing.")
BAD_TIMESTAMP = Text("時戳已損毀，或不屬於此簽章。", "The timestamp is damaged, or belongs to another signature.")
UNTRUSTED_TIMESTAMP = Text("時戳並非由受信任的時戳機構簽發。", "The timestamp is not from a trusted authority.")
OF_SIGNATURE = Text("{who}：{problem}", "{who}: {problem}")

NOT_OURS = Text(
    "這不是本文件目前的檔案加上簽章。請重新下載後簽章，且不要以其他方式另存或最佳化。",
    "This is not the document's present file with a signature added. "
    "Download it again and sign it, without saving or optimising it in any other way.",
)
NOTHING_ADDED = Text("檔案中沒有新增的簽章。", "No signature has been added to the file.")
SEVERAL_ADDED = Text("檔案中新增了不只一個簽章。", "More than one signature has been added to the file.")
WRONG_SLOT = Text(
    "簽章位於「{found}」欄位，您的欄位是「{slot}」。", "The signature is in the field “{found}”, and yours is “{slot}”."
)
LOCKS_OTHERS = Text(
    "此簽章鎖定了文件，其他人將無法簽章。請重新簽章，不要鎖定或認證文件。",
    "The signature locks the document against the other signers. Sign again without locking or certifying it.",
)
WRONG_TIME = Text(
    "簽章時間早於本檔案產生的時間，或尚未到來。請檢查電腦的時鐘。",
    "The time of signing is before this file was made, or is still to come. Check your computer's clock.",
)
