# For bin/upgrade: prints the user's properties file with the changes of a new release applied, key by key.
#
#   awk -f merge-settings.awk side=old OLD side=user USER side=new NEW
#
# From the environment: NAME, the file's name for messages; NOTES, the file that they are appended to; and WINNER,
# "user" or "new", for a key that both have changed.

function trim(text) {
    sub(/^[ \t]+/, "", text)
    sub(/[ \t]+$/, "", text)
    return text
}

function note(key, text) {
    print ENVIRON["NAME"] ": " key " " text >> ENVIRON["NOTES"]
}

# The entry of a list of features or repositories, without its version.
function unversioned(entry,    parts) {
    gsub(/\\/, "", entry)
    split(entry, parts, "/")
    return entry ~ /^mvn:/ ? parts[1] "/" parts[2] : entry ~ /:/ ? entry : parts[1]
}

function entries(which, key, list, names,    count, i) {
    count = split(value[which, key], list, ",")
    for (i = 1; i <= count; i++) {
        list[i] = trim(list[i])
        names[unversioned(list[i])]
    }
    return count
}

# The new list, without what the user has taken out and with what the user has put in.
function merge_list(key,    old, user, new, in_old, in_user, in_new, users, news, i, name, merged) {
    entries("old", key, old, in_old)
    users = entries("user", key, user, in_user)
    news = entries("new", key, new, in_new)
    for (i = 1; i <= news; i++) {
        name = unversioned(new[i])
        if (name in in_user || !(name in in_old)) merged = merged ", \\\n    " new[i]
    }
    for (i = 1; i <= users; i++) {
        name = unversioned(user[i])
        if (name != "" && !(name in in_old) && !(name in in_new)) merged = merged ", \\\n    " user[i]
    }
    return key " =" substr(merged, 2) "\n"
}

function same(one, other, key) {
    return ((one, key) in text) == ((other, key) in text) && value[one, key] "" == value[other, key] ""
}

function newer(key) {
    return ("new", key) in text ? text["new", key] : ""
}

function merged(key, own) {
    if (same("old", "new", key) || same("user", "new", key)) return own
    if (same("old", "user", key)) return newer(key)
    if (key ~ /^features(Boot|Repositories)$/ && own != "") {
        note(key, "has this release's versions, with your additions and removals; check the versions of those")
        return merge_list(key)
    }
    if (ENVIRON["WINNER"] == "new") {
        note(key, "was changed by you and by the release; the release's value is used, so make your change again")
        return newer(key)
    }
    note(key, "was changed by you and by the release; yours is kept, and the release's is in lib/shipped/" ENVIRON["NAME"])
    return own
}

FNR == 1 { comment = ""; continued = 0 }

{ line = $0; sub(/\r$/, "", line) }

!continued && line ~ /^[ \t]*([#!]|$)/ {
    if (side == "user") own[++lines] = $0 "\n"
    else comment = comment $0 "\n"
    next
}

{
    if (!continued) {
        sub(/^[ \t]+/, "", line)
        match(line, /^([^\\=: \t]|\\.)*/)
        key = substr(line, 1, RLENGTH)
        gsub(/\\/, "", key)
        line = substr(line, RLENGTH + 1)
        sub(/^[ \t]*[=:]?/, "", line)
        text[side, key] = value[side, key] = ""
        if (side == "user") keys[++lines] = key
        if (side == "new") { order[++news] = key; comments[key] = comment }
        comment = ""
    }
    continued = match(line, /\\+$/) && RLENGTH % 2
    if (continued) sub(/\\$/, "", line)
    value[side, key] = value[side, key] trim(line)
    text[side, key] = text[side, key] $0 "\n"
    if (side == "user") own[lines] = text[side, key]
}

END {
    for (n = 1; n <= lines; n++) {
        printf "%s", (n in keys) ? merged(keys[n], own[n]) : own[n]
    }
    for (n = 1; n <= news; n++) {
        if (!(("user", order[n]) in text) && (added = merged(order[n], "")) != "") printf "%s%s", comments[order[n]], added
    }
}
