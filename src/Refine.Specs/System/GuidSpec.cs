using System;

namespace Refine.Specs;

[SpecFor(typeof(Guid))]
public static class GuidSpec
{
    [NoThrow]
    public static Guid NewGuid() => throw null!;

    [NoThrow]
    [return: Refine("v.Length == 36")]
    public static string ToString(Guid self) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == 16")]
    public static byte[] ToByteArray(Guid self) => throw null!;

    [NoThrow]
    public static bool TryParse(string input, out Guid result) => throw null!;

    [NoThrow]
    public static bool op_Equality(Guid a, Guid b) => throw null!;

    [NoThrow]
    public static bool op_Inequality(Guid a, Guid b) => throw null!;
}
