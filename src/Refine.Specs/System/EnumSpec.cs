using System;

namespace Refine.Specs;

[SpecFor(typeof(Enum))]
public static class EnumSpec
{
    [NoThrow]
    [return: Refine("v.Length > 0")]
    public static string ToString(Enum self) => throw null!;
}
