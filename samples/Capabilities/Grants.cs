using System.Collections.Immutable;
using Refine;

namespace Capabilities;

/// <summary>Rights on a folder pass to what is found or made in it.</summary>
[Flags]
public enum Rights { None = 0, List = 1, Read = 2, Create = 4, Write = 8 }

public sealed record Capability(string Path, Rights Rights);

/// <summary>What a script may touch. Scripts name files by handles into this table.</summary>
public sealed record Grants(ImmutableDictionary<int, Capability> Table)
{
    [Reflect] public static Grants None => new(ImmutableDictionary<int, Capability>.Empty);

    [Reflect] public bool Holds(int handle) => Table.ContainsKey(handle);

    [Reflect] public bool Allows(int handle, Rights rights) => Holds(handle) && Table[handle].Rights.HasFlag(rights);

    [Reflect] public Rights RightsOf([Refine("Holds(v)")] int handle) => Table[handle].Rights;

    [Reflect] public Grants Grant([Refine("!Holds(v)")] int handle, Capability capability) => new(Table.SetItem(handle, capability));

    [Reflect] public Grants Revoke(int handle) => new(Table.Remove(handle));

    [return: Refine("!Holds(v)")]
    public int Unused()
    {
        int handle = Table.Count;
        while (Holds(handle)) handle++;
        return handle;
    }
}

/// <summary>A handle, with the grants in which it is valid.</summary>
public readonly record struct Opened(Grants Grants, int Handle);
