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
OF_SIGNATURE = Text("{who}：{problem}", "{who}: {problem}")
