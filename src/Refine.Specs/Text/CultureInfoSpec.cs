using System;
using System.Globalization;

namespace Refine.Specs;

[SpecFor(typeof(CultureInfo))]
public static class CultureInfoSpec
{
    [NoThrow]
    public static CultureInfo get_InvariantCulture() => throw null!;

    [NoThrow]
    public static CultureInfo get_CurrentCulture() => throw null!;
}
