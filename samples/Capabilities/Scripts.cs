using Refine;

namespace Capabilities;

/// <summary>Each script's signature says all the rights that it needs.</summary>
public static class Scripts
{
    /// <summary>The number of bytes in and under a file or folder.</summary>
    public static long Size(Grants grants, [Refine("grants.Allows(v, Rights.List | Rights.Read)")] int entry)
    {
        if (!Disk.IsFolder(grants, entry)) return Disk.Read(grants, entry).Length;
        long total = 0;
        foreach (string name in Disk.List(grants, entry))
        {
            var child = Disk.Open(grants, entry, name);
            total += Size(child.Grants, child.Handle);
        }
        return total;
    }

    /// <summary>Copies all that is in one folder into another. It cannot change the source, nor read the target.</summary>
    [Requires("grants.Allows(source, Rights.List | Rights.Read)"), Requires("grants.Allows(target, Rights.Create | Rights.Write)")]
    public static void CopyFolder(Grants grants, int source, int target)
    {
        foreach (string name in Disk.List(grants, source))
        {
            var original = Disk.Open(grants, source, name);
            bool isFolder = Disk.IsFolder(original.Grants, original.Handle);
            var copy = Disk.Create(original.Grants, target, name, isFolder);
            if (isFolder) CopyFolder(copy.Grants, original.Handle, copy.Handle);
            else Disk.Write(copy.Grants, copy.Handle, Disk.Read(copy.Grants, original.Handle));
        }
    }
}
