using System;
using System.Globalization;

namespace Refine.Specs;

[SpecFor(typeof(StringComparer))]
public static class StringComparerSpec
{
    [NoThrow]
    public static StringComparer get_Ordinal() => throw null!;

    [NoThrow]
    public static StringComparer get_OrdinalIgnoreCase() => throw null!;

    [NoThrow]
    public static StringComparer get_InvariantCulture() => throw null!;

    [NoThrow]
    public static StringComparer get_InvariantCultureIgnoreCase() => throw null!;
}
