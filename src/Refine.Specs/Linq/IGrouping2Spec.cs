using System;
using System.Linq;

namespace Refine.Specs;

[SpecFor(typeof(IGrouping<,>))]
public static class IGrouping2Spec<[Parametric] TKey, [Parametric] TElement>
{
    [NoThrow]
    public static TKey get_Key(IGrouping<TKey, TElement> self) => throw null!;
}
