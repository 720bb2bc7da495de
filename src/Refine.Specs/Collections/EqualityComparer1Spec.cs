using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(EqualityComparer<>))]
public static class EqualityComparer1Spec<T>
{
    [NoThrow]
    public static EqualityComparer<T> get_Default() => throw null!;
}
