; What a DXIL compute shader asks of a driver, for LLVM to run it on the processor: its two buffers,
; its thread ID, and the numbered operations. An operation that is not here ends the program.
; Standard input has the numbers of threads, of input words and of output words, and then both buffers.

@thread = internal global i32 0
@buffers = internal global [2 x ptr] zeroinitializer
@stdin = external global ptr
@stdout = external global ptr

declare ptr @calloc(i64, i64)
declare i64 @fread(ptr, i64, i64, ptr)
declare i64 @fwrite(ptr, i64, i64, ptr)
declare i32 @fflush(ptr)
declare void @abort()

define internal ptr @read(i32 %count) {
  %words = zext i32 %count to i64
  %room = add i64 %words, 1
  %data = call ptr @calloc(i64 %room, i64 4)
  %file = load ptr, ptr @stdin
  call i64 @fread(ptr %data, i64 4, i64 %words, ptr %file)
  ret ptr %data
}

define i32 @main() {
start:
  %header = call ptr @read(i32 3)
  %sizes = load [3 x i32], ptr %header
  %threads = extractvalue [3 x i32] %sizes, 0
  %inputWords = extractvalue [3 x i32] %sizes, 1
  %outputWords = extractvalue [3 x i32] %sizes, 2
  %input = call ptr @read(i32 %inputWords)
  %output = call ptr @read(i32 %outputWords)
  store ptr %input, ptr @buffers
  store ptr %output, ptr getelementptr (ptr, ptr @buffers, i32 1)
  br label %next
next:
  %i = phi i32 [0, %start], [%following, %next]
  store i32 %i, ptr @thread
  call void @shader()
  %following = add i32 %i, 1
  %more = icmp ult i32 %following, %threads
  br i1 %more, label %next, label %done
done:
  %file = load ptr, ptr @stdout
  %words = zext i32 %outputWords to i64
  call i64 @fwrite(ptr %output, i64 4, i64 %words, ptr %file)
  call i32 @fflush(ptr %file)
  ret i32 0
}

; Class 0 is the shader resource, and class 1 the unordered access view.
define internal %dx.types.Handle @dx.op.createHandle(i32 %op, i8 %class, i32 %range, i32 %index, i1 %varies) {
  %slot = getelementptr ptr, ptr @buffers, i8 %class
  %data = load ptr, ptr %slot
  %handle = insertvalue %dx.types.Handle undef, ptr %data, 0
  ret %dx.types.Handle %handle
}

define internal i32 @dx.op.threadId.i32(i32 %op, i32 %axis) {
  %i = load i32, ptr @thread
  ret i32 %i
}

define internal %dx.types.ResRet.i32 @dx.op.bufferLoad.i32(i32 %op, %dx.types.Handle %handle, i32 %index, i32 %offset) {
  %data = extractvalue %dx.types.Handle %handle, 0
  %at = getelementptr i32, ptr %data, i32 %index
  %word = load i32, ptr %at
  %result = insertvalue %dx.types.ResRet.i32 undef, i32 %word, 0
  ret %dx.types.ResRet.i32 %result
}

define internal void @dx.op.bufferStore.i32(i32 %op, %dx.types.Handle %handle, i32 %index, i32 %offset, i32 %word, i32 %y, i32 %z, i32 %w, i8 %mask) {
  %data = extractvalue %dx.types.Handle %handle, 0
  %at = getelementptr i32, ptr %data, i32 %index
  store i32 %word, ptr %at
  ret void
}

declare float @llvm.fabs.f32(float)
declare float @llvm.exp2.f32(float)
declare float @llvm.log2.f32(float)
declare float @llvm.sqrt.f32(float)
declare float @llvm.roundeven.f32(float)
declare float @llvm.floor.f32(float)
declare float @llvm.trunc.f32(float)
declare float @llvm.maxnum.f32(float, float)
declare float @llvm.minnum.f32(float, float)
declare i32 @llvm.smax.i32(i32, i32)
declare i32 @llvm.smin.i32(i32, i32)
declare i32 @llvm.umax.i32(i32, i32)
declare i32 @llvm.umin.i32(i32, i32)

define internal float @dx.op.unary.f32(i32 %op, float %x) {
  switch i32 %op, label %unknown [
    i32 6, label %FAbs  i32 7, label %Saturate  i32 21, label %Exp  i32 22, label %Frc
    i32 23, label %Log
    i32 24, label %Sqrt  i32 25, label %Rsqrt  i32 26, label %Round_ne  i32 27, label %Round_ni
    i32 29, label %Round_z]
FAbs:
  %absolute = call float @llvm.fabs.f32(float %x)
  ret float %absolute
Saturate:
  %positive = fcmp ogt float %x, 0.0
  %capped = call float @llvm.minnum.f32(float %x, float 1.0)
  %saturated = select i1 %positive, float %capped, float 0.0
  ret float %saturated
Exp:
  %power = call float @llvm.exp2.f32(float %x)
  ret float %power
Frc:
  %below = call float @llvm.floor.f32(float %x)
  %fraction = fsub float %x, %below
  ret float %fraction
Log:
  %logarithm = call float @llvm.log2.f32(float %x)
  ret float %logarithm
Sqrt:
  %root = call float @llvm.sqrt.f32(float %x)
  ret float %root
Rsqrt:
  %divisor = call float @llvm.sqrt.f32(float %x)
  %inverse = fdiv float 1.0, %divisor
  ret float %inverse
Round_ne:
  %even = call float @llvm.roundeven.f32(float %x)
  ret float %even
Round_ni:
  %floor = call float @llvm.floor.f32(float %x)
  ret float %floor
Round_z:
  %whole = call float @llvm.trunc.f32(float %x)
  ret float %whole
unknown:
  call void @abort()
  unreachable
}

define internal float @dx.op.binary.f32(i32 %op, float %a, float %b) {
  switch i32 %op, label %unknown [i32 35, label %FMax  i32 36, label %FMin]
FMax:
  %greater = call float @llvm.maxnum.f32(float %a, float %b)
  ret float %greater
FMin:
  %lesser = call float @llvm.minnum.f32(float %a, float %b)
  ret float %lesser
unknown:
  call void @abort()
  unreachable
}

define internal i32 @dx.op.binary.i32(i32 %op, i32 %a, i32 %b) {
  switch i32 %op, label %unknown [i32 37, label %IMax  i32 38, label %IMin  i32 39, label %UMax  i32 40, label %UMin]
IMax:
  %imax = call i32 @llvm.smax.i32(i32 %a, i32 %b)
  ret i32 %imax
IMin:
  %imin = call i32 @llvm.smin.i32(i32 %a, i32 %b)
  ret i32 %imin
UMax:
  %umax = call i32 @llvm.umax.i32(i32 %a, i32 %b)
  ret i32 %umax
UMin:
  %umin = call i32 @llvm.umin.i32(i32 %a, i32 %b)
  ret i32 %umin
unknown:
  call void @abort()
  unreachable
}

define internal float @dx.op.dot2.f32(i32 %op, float %ax, float %ay, float %bx, float %by) {
  %x = fmul float %ax, %bx
  %y = fmul float %ay, %by
  %sum = fadd float %x, %y
  ret float %sum
}

define internal float @dx.op.dot4.f32(i32 %op, float %ax, float %ay, float %az, float %aw, float %bx, float %by, float %bz, float %bw) {
  %xyz = call float @dx.op.dot3.f32(i32 %op, float %ax, float %ay, float %az, float %bx, float %by, float %bz)
  %w = fmul float %aw, %bw
  %sum = fadd float %xyz, %w
  ret float %sum
}

define internal float @dx.op.dot3.f32(i32 %op, float %ax, float %ay, float %az, float %bx, float %by, float %bz) {
  %x = fmul float %ax, %bx
  %y = fmul float %ay, %by
  %z = fmul float %az, %bz
  %xy = fadd float %x, %y
  %sum = fadd float %xy, %z
  ret float %sum
}

define internal i1 @dx.op.isSpecialFloat.f32(i32 %op, float %x) {
  switch i32 %op, label %unknown [i32 8, label %IsNaN]
IsNaN:
  %nan = fcmp uno float %x, %x
  ret i1 %nan
unknown:
  call void @abort()
  unreachable
}

define internal float @dx.op.legacyF16ToF32(i32 %op, i32 %word) {
  %code = trunc i32 %word to i16
  %half = bitcast i16 %code to half
  %value = fpext half %half to float
  ret float %value
}

; LLVM rounds to nearest, as drivers that are built on OpenGL do.
define internal i32 @dx.op.legacyF32ToF16(i32 %op, float %value) {
  %half = fptrunc float %value to half
  %code = bitcast half %half to i16
  %word = zext i16 %code to i32
  ret i32 %word
}
