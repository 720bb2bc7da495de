using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(IReadOnlyCollection<>))]
public static class IReadOnlyCollection1Spec<T>
{
    [NoThrow]
    public static int get_Count(IReadOnlyCollection<T> self) => throw null!;
}
