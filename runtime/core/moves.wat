;; The steps that move bytes about and know nothing of formats. Each reads its settings from the
;; address that it is given; shuffle.ts lays them out.
(module
  (import "env" "memory" (memory 0))

  ;; Rearranges the bytes of $count items, taking as many at once as fit in a vector.
  (func (export "shuffle") (param $from i32) (param $to i32) (param $count i32) (param $settings i32)
    (local $picks v128) (local $mask v128) (local $fill v128) (local $beyond v128)
    (local $fromStep i32) (local $toStep i32) (local $end i32) (local $last i32)
    (local.set $picks (v128.load offset=0 (local.get $settings)))
    (local.set $mask (v128.load offset=16 (local.get $settings)))
    (local.set $fill (v128.load offset=32 (local.get $settings)))
    (local.set $fromStep (i32.load offset=64 (local.get $settings)))
    (local.set $toStep (i32.load offset=68 (local.get $settings)))
    (local.set $end (call $endOf (local.get $to) (local.get $count) (local.get $settings)))
    ;; The last store may reach past the end, so what lies there is put back.
    (local.set $beyond (v128.load (local.get $end)))
    ;; Four vectors to a pass for as long as more would remain, and then one.
    (local.set $last (i32.sub (local.get $end) (i32.shl (local.get $toStep) (i32.const 2))))
    (if (i32.lt_u (local.get $to) (local.get $last)) (then (loop $four
      (v128.store (local.get $to)
        (v128.or (local.get $fill)
          (v128.and (local.get $mask) (i8x16.swizzle (v128.load (local.get $from)) (local.get $picks)))))
      (local.set $from (i32.add (local.get $from) (local.get $fromStep)))
      (local.set $to (i32.add (local.get $to) (local.get $toStep)))
      (v128.store (local.get $to)
        (v128.or (local.get $fill)
          (v128.and (local.get $mask) (i8x16.swizzle (v128.load (local.get $from)) (local.get $picks)))))
      (local.set $from (i32.add (local.get $from) (local.get $fromStep)))
      (local.set $to (i32.add (local.get $to) (local.get $toStep)))
      (v128.store (local.get $to)
        (v128.or (local.get $fill)
          (v128.and (local.get $mask) (i8x16.swizzle (v128.load (local.get $from)) (local.get $picks)))))
      (local.set $from (i32.add (local.get $from) (local.get $fromStep)))
      (local.set $to (i32.add (local.get $to) (local.get $toStep)))
      (v128.store (local.get $to)
        (v128.or (local.get $fill)
          (v128.and (local.get $mask) (i8x16.swizzle (v128.load (local.get $from)) (local.get $picks)))))
      (local.set $from (i32.add (local.get $from) (local.get $fromStep)))
      (local.set $to (i32.add (local.get $to) (local.get $toStep)))
      (br_if $four (i32.lt_u (local.get $to) (local.get $last))))))
    (loop $next
      (v128.store (local.get $to)
        (v128.or (local.get $fill)
          (v128.and (local.get $mask) (i8x16.swizzle (v128.load (local.get $from)) (local.get $picks)))))
      (local.set $from (i32.add (local.get $from) (local.get $fromStep)))
      (local.set $to (i32.add (local.get $to) (local.get $toStep)))
      (br_if $next (i32.lt_u (local.get $to) (local.get $end))))
    (v128.store (local.get $end) (local.get $beyond)))

  ;; The same, to items with other bytes between them, which stay as they are.
  (func (export "scatter") (param $from i32) (param $to i32) (param $count i32) (param $settings i32)
    (local $picks v128) (local $mask v128) (local $fill v128) (local $between v128)
    (local $beyond v128) (local $old v128) (local $new v128)
    (local $fromStep i32) (local $toStep i32) (local $end i32)
    (local.set $picks (v128.load offset=0 (local.get $settings)))
    (local.set $mask (v128.load offset=16 (local.get $settings)))
    (local.set $fill (v128.load offset=32 (local.get $settings)))
    (local.set $between (v128.load offset=48 (local.get $settings)))
    (local.set $fromStep (i32.load offset=64 (local.get $settings)))
    (local.set $toStep (i32.load offset=68 (local.get $settings)))
    (local.set $end (call $endOf (local.get $to) (local.get $count) (local.get $settings)))
    (local.set $beyond (v128.load (local.get $end)))
    (local.set $old (v128.load (local.get $to)))
    (loop $next
      (local.set $new
        (v128.or (v128.or (local.get $fill) (v128.and (local.get $old) (local.get $between)))
          (v128.and (local.get $mask) (i8x16.swizzle (v128.load (local.get $from)) (local.get $picks)))))
      ;; Loading ahead of the store avoids the stall of a load that overlaps it.
      (local.set $old (v128.load (i32.add (local.get $to) (local.get $toStep))))
      (v128.store (local.get $to) (local.get $new))
      (local.set $from (i32.add (local.get $from) (local.get $fromStep)))
      (local.set $to (i32.add (local.get $to) (local.get $toStep)))
      (br_if $next (i32.lt_u (local.get $to) (local.get $end))))
    (v128.store (local.get $end) (local.get $beyond)))

  ;; The address just past the last item that is written.
  (func $endOf (param $to i32) (param $count i32) (param $settings i32) (result i32)
    (i32.add
      (i32.add (local.get $to) (i32.load offset=76 (local.get $settings)))
      (i32.mul (i32.sub (local.get $count) (i32.const 1)) (i32.load offset=72 (local.get $settings)))))
)
