using System;
using System.Text.RegularExpressions;

namespace Refine.Specs;

[SpecFor(typeof(GroupCollection))]
public static class GroupCollectionSpec
{
    // Unlike the indexers of its interfaces, these give a failed group for an unknown number or name.
    [NoThrow]
    public static Group get_Item(GroupCollection self, int groupnum) => throw null!;

    [NoThrow]
    public static Group get_Item(GroupCollection self, string groupname) => throw null!;
}
