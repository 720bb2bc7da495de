using System.Runtime.InteropServices;
using Microsoft.Z3;

namespace Refine.SolverHost;

/// <summary>Chooses the native library that Microsoft.Z3 calls.</summary>
internal static class Z3Library
{
    public static void UseBundled()
    {
        var (system, file) =
            OperatingSystem.IsWindows() ? ("win", "libz3.dll") :
            OperatingSystem.IsMacOS() ? ("osx", "libz3.dylib") :
            ("linux", "libz3.so");
        Use(Path.Combine(AppContext.BaseDirectory, "runtimes", system + "-x64", "native", file));
    }

    public static void UseInstalled() => Use(
        OperatingSystem.IsWindows() ? ["libz3.dll"] :
        OperatingSystem.IsMacOS() ? ["libz3.dylib", "/opt/homebrew/lib/libz3.dylib", "/usr/local/lib/libz3.dylib"] :
        ["libz3.so.4", "libz3.so"]);

    private static void Use(params string[] names)
    {
        foreach (string name in names)
        {
            if (!NativeLibrary.TryLoad(name, out nint library)) continue;
            NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, (_, _, _) => library);
            return;
        }
        throw new DllNotFoundException($"cannot load {names[0]}");
    }
}
