using System;
using System.IO;

namespace Refine.Specs;

[SpecFor(typeof(Path))]
public static class PathSpec
{
    [NoThrow]
    [return: Refine("v.Length >= path2.Length")]
    public static string Combine(string path1, string path2) => throw null!;

    [NoThrow]
    [return: Refine("v.Length >= path3.Length")]
    public static string Combine(string path1, string path2, string path3) => throw null!;

    [NoThrow]
    [return: Refine("path == null || v.Length <= path.Length")]
    public static string GetFileName(string path) => throw null!;

    [NoThrow]
    [return: Refine("path == null || v.Length <= path.Length")]
    public static string GetFileNameWithoutExtension(string path) => throw null!;

    [NoThrow]
    [return: Refine("path == null || v.Length <= path.Length")]
    public static string GetExtension(string path) => throw null!;

    [NoThrow]
    public static string GetDirectoryName(string path) => throw null!;

    [NoThrow]
    public static string ChangeExtension(string path, string extension) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, path != null && path.Length > 0)")]
    public static bool IsPathRooted(string path) => throw null!;
}
