using System;

namespace Refine.Specs;

[SpecFor(typeof(HashCode))]
public static class HashCodeSpec
{
    public static int Combine<T1, T2>(T1 value1, T2 value2) => throw null!;

    public static int Combine<T1, T2, T3>(T1 value1, T2 value2, T3 value3) => throw null!;
}
