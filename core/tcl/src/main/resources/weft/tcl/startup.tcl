# Evaluated in each new interpreter. Commands under ::weft that are not defined here are in Java.

namespace eval ::weft {
  # The file, line and text of the innermost running command that stands in one of the scripts.
  proc where {} {
    variable scripts
    for {set level [expr {[info frame] - 1}]} {$level > 0} {incr level -1} {
      set frame [info frame $level]
      if {[dict exists $frame file] && [info exists scripts([dict get $frame file])]} {
        return [list [dict get $frame file] [dict get $frame line] [dict get $frame cmd]]
      }
    }
  }

  # Writes a script to a temporary file and returns the file's name.
  proc copy {text} {
    set channel [file tempfile name weft]
    fconfigure $channel -encoding utf-8 -translation lf
    puts -nonewline $channel $text
    close $channel
    return $name
  }

  # A channel transform that hands all output to Java.
  proc divert {stream operation handle {bytes {}}} {
    switch -- $operation {
      initialize { return {initialize finalize write} }
      write { ::weft::write $stream $bytes }
    }
    return
  }

  # A script that defines again what scripts have defined in a namespace and below it.
  proc definitions {space} {
    set lines [list [list namespace eval $space {}]]
    set prefix [string trimright $space :]::
    foreach name [lsort [info vars $prefix*]] {
      if {[regexp {^::(env$|tcl_|auto_|error(Info|Code)$)} $name]} {
        continue
      } elseif {[array exists $name]} {
        lappend lines [list array set $name [array get $name]]
      } elseif {[info exists $name]} {
        lappend lines [list set $name [set $name]]
      }
    }
    foreach name [lsort [info procs $prefix*]] {
      if {![regexp {^::(unknown$|tcl|auto_)} $name]} {
        lappend lines [list ::weft::offer $name [parameters $name] [info body $name]]
      }
    }
    foreach child [lsort [namespace children $space]] {
      if {$child ni {::weft ::tcl ::oo ::zlib ::msgcat}} {
        lappend lines [definitions $child]
      }
    }
    join $lines \n
  }

  # A procedure that wraps a renamed command is of no use where that command is as it was.
  proc offer {name parameters body} {
    if {[namespace which $name] eq {}} {
      proc $name $parameters $body
    }
  }

  proc parameters {procedure} {
    lmap name [info args $procedure] {
      if {[info default $procedure $name value]} { list $name $value } else { list $name }
    }
  }

  proc begin {} {
    variable folder
    catch { set folder [pwd] }
    foreach stream [chan names std???] {
      fconfigure $stream -encoding utf-8 -translation lf -buffering none
      chan push $stream [list ::weft::divert $stream]
    }
  }

  # The current folder belongs to the whole process, so it is put back.
  proc end {} {
    variable folder
    catch { chan pop stdout }
    catch { chan pop stderr }
    catch { cd $folder }
  }
}

proc unknown {args} {
  if {[auto_load [lindex $args 0] [uplevel 1 {::namespace current}]]} {
    tailcall {*}$args
  }
  uplevel 1 [list ::weft::unknown {*}$args]
}

::weft::begin
