// What cannot be a name in C or C++.

const CPP = `
  alignas alignof and and_eq asm auto bitand bitor bool break case catch char char(8|16|32)_t class
  co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue
  decltype default delete do double dynamic_cast else enum explicit export extern false float for
  friend goto if inline int long mutable namespace new noexcept not not_eq nullptr operator or or_eq
  private protected public register reinterpret_cast requires restrict return short signed sizeof
  static static_assert static_cast struct switch template this thread_local throw true try typedef
  typeid typename typeof union unsigned using virtual void volatile wchar_t while xor xor_eq`;

// Standard macros and types, and the lower-case macros of compilers and of windows.h.
export const RESERVED = `${CPP} _[A-Z]\\w* NULL u?int\\d+_t size_t U?INT\\d+_(MIN|MAX) linux unix near far pascal cdecl
  EOF I complex errno stdin stdout stderr NAN INFINITY HUGE_VALF? M_[A-Z0-9_]+ FP_[A-Z]+ math_errhandling`;

export const PREDECLARED = `
  fabsf memmove powf rintf sqrtf truncf`;
