# Turns a released header into C that compiles only if today's header still declares all of it alike.
# New functions, new values of enumerations and new fields at the ends of structures pass.

function last_name(text) {
    match(text, /[A-Za-z_0-9]+ *(\[[^]]*\])? *$/)
    text = substr(text, RSTART)
    sub(/[[ ].*/, "", text)
    return text
}

function assert(condition, what) {
    print "_Static_assert(" condition ", \"" what " has changed\");"
}

function check_enumeration(name, body,    items, count, i, value) {
    count = split(body, items, ",")
    gsub(/FROSTFERN_/, "RELEASED_", body)
    print name ? "typedef enum {" body "} Released" name ";" : "enum {" body "};"
    if (name) {
        assert("sizeof(" name ") == sizeof(Released" name ")", "the size of " name)
    }
    for (i = 1; i <= count; i++) {
        if (match(items[i], /FROSTFERN_[A-Z_0-9]+/)) {
            value = substr(items[i], RSTART + 10, RLENGTH - 10)
            assert("(int)FROSTFERN_" value " == (int)RELEASED_" value, "FROSTFERN_" value)
        }
    }
}

function check_structure(name, body,    fields, count, i, field) {
    print "typedef struct {" body "} Released" name ";"
    count = split(body, fields, ";")
    for (i = 1; i < count; i++) {
        field = last_name(fields[i])
        assert("SAME_FIELD(" name ", Released" name ", " field ")", name "." field)
    }
}

# C lets a function or a type be declared twice only if both agree. The use before it shows that it is there.
function check(declaration,    name, body) {
    if (match(declaration, /\{.*\}/)) {
        body = substr(declaration, RSTART + 1, RLENGTH - 2)
        name = last_name(declaration)
        if (declaration ~ /^(typedef )?enum/) {
            check_enumeration(declaration ~ /^typedef/ ? name : "", body)
        } else {
            check_structure(name, body)
        }
        return
    }
    name = match(declaration, /[A-Za-z_0-9]+\)?\(/) ? substr(declaration, RSTART, RLENGTH) : last_name(declaration)
    gsub(/[()]/, "", name)
    print "typedef __typeof__(" name ") *Has_" name ";"
    print declaration ";"
}

/^#ifdef __cplusplus/, /^#endif/ { next }
/^#/ { next }
{ text = text " " $0 }

END {
    print "#include <frostfern/frostfern.h>"
    print "#define SAME_FIELD(A, B, f) offsetof(A, f) == offsetof(B, f) && \\"
    print "    __builtin_types_compatible_p(__typeof__(((A *)0)->f), __typeof__(((B *)0)->f))"
    gsub(/\/\*([^*]|\*+[^*\/])*\*+\//, "", text)
    gsub(/ +/, " ", text)
    count = split(text, pieces, ";")
    for (i = 1; i < count; i++) {
        declaration = declaration pieces[i]
        if (declaration ~ /\{[^}]*$/) {
            declaration = declaration ";"
        } else {
            check(substr(declaration, 2))
            declaration = ""
        }
    }
}
