using Refine;

namespace Capabilities;

/// <summary>The primitive operations: the only code that touches the file system. None tests a right at run time.</summary>
public static class Disk
{
    public static bool IsFolder(Grants grants, [Refine("grants.Holds(v)")] int handle) => Directory.Exists(grants.Table[handle].Path);

    /// <summary>The names in a folder, in order. Links are left out, since they may lead out of it.</summary>
    public static string[] List(Grants grants, [Refine("grants.Allows(v, Rights.List)")] int folder) =>
        [.. new DirectoryInfo(grants.Table[folder].Path).EnumerateFileSystemInfos().Where(entry => entry.LinkTarget is null).Select(entry => entry.Name).Order(StringComparer.Ordinal)];

    public static byte[] Read(Grants grants, [Refine("grants.Allows(v, Rights.Read)")] int file) => File.ReadAllBytes(grants.Table[file].Path);

    public static void Write(Grants grants, [Refine("grants.Allows(v, Rights.Write)")] int file, byte[] contents) => File.WriteAllBytes(grants.Table[file].Path, contents);

    /// <summary>A new handle on an entry of a folder, with the folder's rights.</summary>
    [Predicate("kept(Grants g)"), Bound("(Grants g, int handle, Capability c) => Implies(kept(g) && !g.Holds(handle), kept(g.Grant(handle, c)))")]
    [return: Refine("kept(v.Grants) && v.Grants.Holds(v.Handle) && v.Grants.RightsOf(v.Handle) == grants.RightsOf(folder)")]
    public static Opened Open([Refine("kept(v)")] Grants grants, [Refine("grants.Allows(v, Rights.List)")] int folder, string name)
    {
        int handle = grants.Unused();
        return new(grants.Grant(handle, new(Inside(grants.Table[folder].Path, name), grants.RightsOf(folder))), handle);
    }

    /// <summary>A new handle on a new, empty file or folder, with the rights of the folder that it is made in.</summary>
    [Predicate("kept(Grants g)"), Bound("(Grants g, int handle, Capability c) => Implies(kept(g) && !g.Holds(handle), kept(g.Grant(handle, c)))")]
    [return: Refine("kept(v.Grants) && v.Grants.Holds(v.Handle) && v.Grants.RightsOf(v.Handle) == grants.RightsOf(folder)")]
    public static Opened Create([Refine("kept(v)")] Grants grants, [Refine("grants.Allows(v, Rights.Create)")] int folder, string name, bool isFolder)
    {
        string path = Inside(grants.Table[folder].Path, name);
        if (Path.Exists(path)) throw new IOException($"'{name}' exists already.");
        if (isFolder) Directory.CreateDirectory(path);
        else File.WriteAllBytes(path, []);
        int handle = grants.Unused();
        return new(grants.Grant(handle, new(path, grants.RightsOf(folder))), handle);
    }

    private static string Inside(string folder, string name)
    {
        string path = Path.Combine(folder, name);
        if (name is "" or "." or ".." || Path.GetFileName(name) != name || new FileInfo(path).LinkTarget is not null) throw new ArgumentException($"'{name}' is not a plain entry of the folder.", nameof(name));
        return path;
    }
}
