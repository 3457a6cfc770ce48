# Doxygen finds a linked page by its path from the top folder, and knows no anchors of headings.
s,](\(\.\./\)\1*,](,g
s,\.md#[a-z0-9-]*),.md),g
s,\[\([^]]*\)\](#[a-z-]*),\1,g
# It would show a `console` block's language as text.
s,^```console$,```,
