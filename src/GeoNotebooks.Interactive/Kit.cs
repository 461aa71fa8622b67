using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using System.Text;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;

namespace GeoNotebooks.Interactive;

/// <summary>Connects the course to .NET Interactive. In this package, only this and the advice on slips touch its types.</summary>
public static class Kit
{
    private const string Svg = "image/svg+xml";

    // Plotly.NET asks for a newer FSharp.Core than the Jupyter kernel has, and runs on the older one.
    static Kit() => AssemblyLoadContext.Default.Resolving += AnyFSharpCore;

    /// <summary>
    /// Makes results, figures and Plotly.NET charts display as a cell's value, and numbers print the same in every country.
    /// In a notebook, the usual slips in later cells are explained in plain words.
    /// </summary>
    public static void Setup()
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        Exercise.Reset();
        Register();
        if (!OperatingSystem.IsBrowser() && IsKernelLoaded())
        {
            KernelAdvice.ShowInRunningKernel();
        }
    }

    /// <summary>
    /// From now on, shows figures and charts with Plotly.NET's own display, which loads its script from the internet. It is for editors
    /// such as VS Code, where they are otherwise still pictures. A figure with a slider shows its first position.
    /// Where the cell itself runs in a browser, it does nothing.
    /// </summary>
    public static void UseOnlineCharts()
    {
        if (!OperatingSystem.IsBrowser())
        {
            RegisterOnlineCharts();
        }
    }

    /// <summary>Puts Plotly's script beside the notebooks of a folder, where their figures look for it.</summary>
    internal static void ProvidePlotly(string folder) =>
        OutputFile.Refresh(Path.Combine(folder, "plotly.min.js"), Encoding.UTF8.GetBytes(FigureHtml.PlotlyScript()));

    /// <summary>A value as the kernel would show it, in each of these MIME types or else in those that suit it.</summary>
    internal static Dictionary<string, string> Format(object? value, string[] mimeTypes)
    {
        var formats = mimeTypes.Length > 0 ? mimeTypes : Formatter.GetPreferredMimeTypesFor(value?.GetType());
        return formats.Distinct().ToDictionary(format => format, format => value.ToDisplayString(format));
    }

    private static Assembly? AnyFSharpCore(AssemblyLoadContext context, AssemblyName wanted)
    {
        if (wanted is not { Name: "FSharp.Core", Version: not null })
        {
            return null;
        }

        return context.LoadFromAssemblyName(new AssemblyName("FSharp.Core"));
    }

    /// <summary>Asked by name, since a plain program has no kernel to load.</summary>
    private static bool IsKernelLoaded() =>
        AppDomain.CurrentDomain.GetAssemblies().Any(assembly => assembly.GetName().Name == "Microsoft.DotNet.Interactive.CSharp");

    /// <summary>Kept apart so that a browser never loads the kernel's types.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RegisterOnlineCharts()
    {
        _ = ((IKernelExtension)new Plotly.NET.Interactive.FormatterKernelExtension()).OnLoadAsync(Kernel.Root);
        Formatter.Register<Figure>(
            figure => PlotlyWriter.Write(Scene.Of(figure)[figure.Start]).ToDisplayString(HtmlFormatter.MimeType),
            HtmlFormatter.MimeType
        );
    }

    /// <summary>Kept apart so that no Plotly type is loaded before the hook above is in place.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Register()
    {
        foreach (var type in Views.Types.Where(type => type != typeof(Figure)))
        {
            Register(
                type,
                (HtmlFormatter.MimeType, value => OutputPart.ToHtml(Views.Of(value))),
                (PlainTextFormatter.MimeType, value => OutputPart.ToText(Views.Of(value)))
            );
        }

        Register(
            typeof(Figure),
            (HtmlFormatter.MimeType, value => FigureHtml.Of((Figure)value) + FigureHtml.Loader),
            (Svg, value => ((Figure)value).ToSvg()),
            (PlainTextFormatter.MimeType, value => $"{value}")
        );
        Register(
            typeof(GenericChart),
            (HtmlFormatter.MimeType, value => FigureHtml.Of((GenericChart)value) + FigureHtml.Loader),
            (PlainTextFormatter.MimeType, _ => "Figure: a Plotly chart")
        );
    }

    private static void Register(Type type, params (string MimeType, Func<object, string> Write)[] formats)
    {
        foreach (var (mimeType, write) in formats)
        {
            Formatter.Register(type, (value, writer) => writer.Write(write(value)), mimeType);
        }

        Formatter.SetPreferredMimeTypesFor(type, [.. formats.Select(format => format.MimeType)]);
    }
}
