# The launchers' common end. They set $lib, the folder of isoblade.jar, and $java.

# In the C locale, Java 17 loses every letter beyond ASCII in arguments and file names.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# Class-data sharing: a rehearsal records its classes, ready to be mapped by every later run.
# The record fits one Java and one place. If it fails, or cannot be written, starts are only slower.
recorded=
[ ! -f "$lib/classes.for" ] || read -r recorded <"$lib/classes.for" || true
if [ "$java" -nt "$lib/classes.for" ] || [ "$java" -ot "$lib/classes.for" ]; then recorded=; fi
if [ "$recorded" != "$java $lib" ] && [ -w "$lib" ]; then
  {
    "$java" -Xshare:off -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$lib/list.$$" \
      -cp "$lib/isoblade.jar" org.isoblade.cli.Rehearsal &&
      "$java" -Xshare:dump -XX:SharedClassListFile="$lib/list.$$" -XX:SharedArchiveFile="$lib/classes.$$" \
        -cp "$lib/isoblade.jar" &&
      mv -f "$lib/classes.$$" "$lib/classes.jsa"
  } >/dev/null 2>&1 </dev/null || rm -f "$lib/classes.jsa"
  rm -f "$lib/list.$$" "$lib/classes.$$"
  printf '%s\n' "$java $lib" >"$lib/classes.for"
  touch -r "$java" "$lib/classes.for"
fi

# Java refuses two collectors, so none is named if the user's options, or a file of them, may name one.
case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *Use*GC* | *AggressiveHeap* | *@* | *VMOptionsFile=* | *Flags=*) collector= ;;
  *) collector=-XX:+UseSerialGC ;;
esac
archive=
[ ! -f "$lib/classes.jsa" ] || archive=-XX:SharedArchiveFile=$lib/classes.jsa
# With -cp, and every class in the record, the jar is never opened.
# shellcheck disable=SC2086
exec "$java" "@$lib/jvm.options" $collector ${archive:+"$archive"} ${JAVA_OPTS:-} \
  -cp "$lib/isoblade.jar" org.isoblade.cli.Main "$@"
