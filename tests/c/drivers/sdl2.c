/* Asks SDL for OpenGL 4, then for a core profile of 3, and draws with its default. */
#include <SDL2/SDL.h>
#include <SDL2/SDL_opengl.h>

#include "report.h"

int main(void) {
    SDL_Init(SDL_INIT_VIDEO);
    SDL_Window *window = SDL_CreateWindow("SDL2", 0, 0, 64, 64, SDL_WINDOW_OPENGL);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 4);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
    if (SDL_GL_CreateContext(window)) return 1;
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
    if (!SDL_GL_CreateContext(window)) return 2;
    SDL_GL_ResetAttributes();
    if (!SDL_GL_CreateContext(window) || SDL_GL_SetSwapInterval(0)) return puts(SDL_GetError());
    draw_and_report();
    SDL_GL_SwapWindow(window);
    SDL_Quit();
    return 0;
}
