// Teams are sets: the owners are members, and there is always an owner.
using System.Collections.Immutable;
using Refine;

namespace Cases.Data.RoleSets;

public sealed record Team(ImmutableHashSet<string> Members, [Refine("!v.IsEmpty && v.IsSubsetOf(Members)")] ImmutableHashSet<string> Owners);

[Verify]
public static class Teams
{
    public static Team FoundForOther(string user, string friend) => new([user], [friend]); //~ REF001|REF002

    [return: Refine("v.Members.Contains(user) && v.Owners.SetEquals(t.Owners)")]
    public static Team Join(Team t, string user) => t with { Members = t.Members.Add(user) };

    public static Team Promote(Team t, [Refine("t.Members.Contains(v)")] string user) => t with { Owners = t.Owners.Add(user) };

    public static Team Leave(Team t, string user) => t.Owners.Contains(user) ? t : t with { Members = t.Members.Remove(user) };

    public static Team LeaveAnyway(Team t, string user) => t with { Members = t.Members.Remove(user) }; //~ REF002

    public static Team Demote(Team t, string user) => t.Owners.Remove(user) is { IsEmpty: false } rest ? t with { Owners = rest } : t;

    public static Team DemoteAnyway(Team t, string user) => t with { Owners = t.Owners.Remove(user) }; //~ REF002

    public static Team Merge(Team a, Team b) => new(a.Members.Union(b.Members), a.Owners.Union(b.Owners));

    public static Team Common(Team a, Team b) => new(a.Members.Intersect(b.Members), a.Owners.Intersect(b.Owners)); //~ REF001|REF002

    [return: Refine("t.Members.IsSubsetOf(v.Members)")]
    public static Team JoinAll(Team t, string[] users)
    {
        var members = t.Members;
        foreach (var user in users) members = members.Add(user);
        return t with { Members = members };
    }

    public static Team Invite(Team t, string user) => Promote(Join(t, user), user);
}
