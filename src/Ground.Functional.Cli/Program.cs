using System.Text;
using Ground.Functional.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var output = Console.OpenStandardOutput();
return new Tool(output, Console.Error, showProgress: !Console.IsErrorRedirected).Run(args);
